package io.foyer.http;

import java.io.Serializable;

/** A three-digit response status: an {@link HttpStatus}, or a number that has no name there. */
public sealed interface HttpStatusCode extends Serializable permits HttpStatus, UnnamedStatus {

  /**
   * Returns the {@link HttpStatus} with this number if there is one, and a plain code otherwise.
   *
   * @throws IllegalArgumentException unless the number has three digits
   */
  static HttpStatusCode valueOf(int code) {
    if (code < 100 || code > 999) {
      throw new IllegalArgumentException("A status has three digits, and " + code + " has not.");
    }
    HttpStatus named = HttpStatus.resolve(code);
    return named != null ? named : new UnnamedStatus(code);
  }

  int value();

  default boolean is1xxInformational() {
    return value() / 100 == 1;
  }

  default boolean is2xxSuccessful() {
    return value() / 100 == 2;
  }

  default boolean is3xxRedirection() {
    return value() / 100 == 3;
  }

  default boolean is4xxClientError() {
    return value() / 100 == 4;
  }

  default boolean is5xxServerError() {
    return value() / 100 == 5;
  }

  default boolean isError() {
    return is4xxClientError() || is5xxServerError();
  }

  /** Compares by number, since some numbers have two names. */
  default boolean isSameCodeAs(HttpStatusCode other) {
    return value() == other.value();
  }
}
