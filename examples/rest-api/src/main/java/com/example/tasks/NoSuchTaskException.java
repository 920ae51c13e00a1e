package com.example.tasks;

/** No task has the id that was asked for. */
final class NoSuchTaskException extends RuntimeException {
  NoSuchTaskException(long id) {
    super("There is no task " + id + ".");
  }
}
