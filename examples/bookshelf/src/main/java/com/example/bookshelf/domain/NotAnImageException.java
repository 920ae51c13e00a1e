package com.example.bookshelf.domain;

import org.jspecify.annotations.Nullable;

/** The bytes offered as a cover are not an image that the shelf accepts. */
public final class NotAnImageException extends Exception {
  NotAnImageException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
