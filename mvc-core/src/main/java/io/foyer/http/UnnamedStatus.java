package io.foyer.http;

/** A status that {@link HttpStatus} does not list. */
record UnnamedStatus(int value) implements HttpStatusCode {
  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
