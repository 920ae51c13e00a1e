package com.example.tasks;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A task as it is stored and shown. Each change raises its version. */
record Task(long id, long version, String title, @Nullable LocalDate due, boolean done) {}
