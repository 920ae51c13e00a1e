package com.example.bookshelf.service;

/** Another book has the same title and author. */
public final class DuplicateBookException extends RuntimeException {
  public DuplicateBookException(Throwable cause) {
    super("Another book has this title and author.", cause);
  }
}
