package io.foyer.error;

import io.foyer.http.HttpStatus;

/** A required part of a multipart request is absent: 400. */
public class MissingServletRequestPartException extends Refusal {
  private final String name;

  public MissingServletRequestPartException(String name) {
    super(
        HttpStatus.BAD_REQUEST,
        "Required part '" + name + "' is not present.",
        "Required part '" + name + "' is not present.",
        null);
    about(name);
    this.name = name;
  }

  public String getRequestPartName() {
    return name;
  }
}
