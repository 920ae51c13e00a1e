package com.example.tasks;

/** A change was based on a version of the task that is no longer current. */
final class StaleTaskException extends RuntimeException {
  StaleTaskException(long id) {
    super("Task " + id + " has changed. Get it again, and send its new ETag in If-Match.");
  }
}
