package io.foyer.http;

import org.jspecify.annotations.Nullable;

/**
 * The registered response statuses. Where a number has had several names, the current one is first.
 */
public enum HttpStatus implements HttpStatusCode {
  CONTINUE(100),
  SWITCHING_PROTOCOLS(101),
  PROCESSING(102),
  EARLY_HINTS(103),
  OK(200, "OK"),
  CREATED(201),
  ACCEPTED(202),
  NON_AUTHORITATIVE_INFORMATION(203, "Non-Authoritative Information"),
  NO_CONTENT(204),
  RESET_CONTENT(205),
  PARTIAL_CONTENT(206),
  MULTI_STATUS(207, "Multi-Status"),
  ALREADY_REPORTED(208),
  IM_USED(226, "IM Used"),
  MULTIPLE_CHOICES(300),
  MOVED_PERMANENTLY(301),
  FOUND(302),
  MOVED_TEMPORARILY(302),
  SEE_OTHER(303),
  NOT_MODIFIED(304),
  TEMPORARY_REDIRECT(307),
  PERMANENT_REDIRECT(308),
  BAD_REQUEST(400),
  UNAUTHORIZED(401),
  PAYMENT_REQUIRED(402),
  FORBIDDEN(403),
  NOT_FOUND(404),
  METHOD_NOT_ALLOWED(405),
  NOT_ACCEPTABLE(406),
  PROXY_AUTHENTICATION_REQUIRED(407),
  REQUEST_TIMEOUT(408),
  CONFLICT(409),
  GONE(410),
  LENGTH_REQUIRED(411),
  PRECONDITION_FAILED(412),
  CONTENT_TOO_LARGE(413),
  PAYLOAD_TOO_LARGE(413),
  REQUEST_ENTITY_TOO_LARGE(413),
  URI_TOO_LONG(414, "URI Too Long"),
  UNSUPPORTED_MEDIA_TYPE(415),
  REQUESTED_RANGE_NOT_SATISFIABLE(416, "Requested range not satisfiable"),
  EXPECTATION_FAILED(417),
  I_AM_A_TEAPOT(418, "I'm a teapot"),
  MISDIRECTED_REQUEST(421),
  UNPROCESSABLE_CONTENT(422),
  UNPROCESSABLE_ENTITY(422),
  LOCKED(423),
  FAILED_DEPENDENCY(424),
  TOO_EARLY(425),
  UPGRADE_REQUIRED(426),
  PRECONDITION_REQUIRED(428),
  TOO_MANY_REQUESTS(429),
  REQUEST_HEADER_FIELDS_TOO_LARGE(431),
  UNAVAILABLE_FOR_LEGAL_REASONS(451),
  INTERNAL_SERVER_ERROR(500),
  NOT_IMPLEMENTED(501),
  BAD_GATEWAY(502),
  SERVICE_UNAVAILABLE(503),
  GATEWAY_TIMEOUT(504),
  HTTP_VERSION_NOT_SUPPORTED(505, "HTTP Version not supported"),
  VARIANT_ALSO_NEGOTIATES(506),
  INSUFFICIENT_STORAGE(507),
  LOOP_DETECTED(508),
  BANDWIDTH_LIMIT_EXCEEDED(509),
  NOT_EXTENDED(510),
  NETWORK_AUTHENTICATION_REQUIRED(511);

  private static final HttpStatus[] ALL = values();

  private final int value;
  private final @Nullable String irregularPhrase;

  HttpStatus(int value) {
    this(value, null);
  }

  HttpStatus(int value, @Nullable String irregularPhrase) {
    this.value = value;
    this.irregularPhrase = irregularPhrase;
  }

  /**
   * Returns the status with this number.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static HttpStatus valueOf(int code) {
    HttpStatus status = resolve(code);
    if (status == null) {
      throw new IllegalArgumentException("No HttpStatus has the number " + code + ".");
    }
    return status;
  }

  /** Returns the status with this number, or null. */
  public static @Nullable HttpStatus resolve(int code) {
    for (HttpStatus status : ALL) {
      if (status.value == code) {
        return status;
      }
    }
    return null;
  }

  @Override
  public int value() {
    return value;
  }

  /** Returns the name as people write it, such as "Not Found". */
  public String getReasonPhrase() {
    if (irregularPhrase != null) {
      return irregularPhrase;
    }
    char[] phrase = name().replace('_', ' ').toCharArray();
    for (int i = 1; i < phrase.length; i++) {
      if (phrase[i - 1] != ' ') {
        phrase[i] = Character.toLowerCase(phrase[i]);
      }
    }
    return new String(phrase);
  }

  public Series series() {
    return Series.valueOf(value);
  }

  /** Returns number and name, such as "404 NOT_FOUND". */
  @Override
  public String toString() {
    return value + " " + name();
  }

  /** The class of a status, which its first digit gives. */
  public enum Series {
    INFORMATIONAL(1),
    SUCCESSFUL(2),
    REDIRECTION(3),
    CLIENT_ERROR(4),
    SERVER_ERROR(5);

    private final int value;

    Series(int value) {
      this.value = value;
    }

    /** Returns the class of a status from 100 to 599. */
    public static Series valueOf(int code) {
      if (code < 100 || code > 599) {
        throw new IllegalArgumentException("The status " + code + " belongs to no series.");
      }
      return values()[code / 100 - 1];
    }

    public int value() {
      return value;
    }
  }
}
