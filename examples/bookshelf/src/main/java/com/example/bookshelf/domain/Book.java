package com.example.bookshelf.domain;

import org.jspecify.annotations.Nullable;

/** A book on the shelf. {@code coverId} is null if nobody has uploaded a cover. */
public record Book(
    long id,
    String title,
    String author,
    int published,
    String summary,
    @Nullable String coverId) {}
