package com.example.tasks;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The part of a task that a client writes. */
record TaskInput(@NotBlank @Size(max = 200) String title, @Nullable LocalDate due, boolean done) {
  Task toTask(long id, long version) {
    return new Task(id, version, title, due, done);
  }
}
