package com.example.bookshelf.service;

/** No book has the id that was asked for. */
public final class NoSuchBookException extends RuntimeException {
  public NoSuchBookException(long id) {
    super("There is no book " + id + ".");
  }
}
