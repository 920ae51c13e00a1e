package io.foyer.core.internal;

import java.util.Locale;

/** A bound on what one client can make Foyer do. Each is a setting under {@code foyer.limits}. */
public enum Limit {
  BODY_BYTES(10 << 20, 413, "bytes in a request body"),
  FORM_FIELDS(1000, 413, "fields in a form"),
  UPLOAD_BYTES(100 << 20, 413, "bytes in an upload request"),
  UPLOAD_PARTS(200, 413, "parts in an upload request"),
  PART_HEADER_BYTES(8 << 10, 413, "bytes in the headers of a part"),
  JSON_DEPTH(200, 400, "levels of nesting in a JSON body"),
  JSON_TOKENS(1_000_000, 413, "tokens in a JSON body"),
  BINDING_INDEX(256, 400, "elements in a bound list or array"),
  BINDING_DEPTH(16, 400, "steps in a property path"),
  BINDING_GROWTH(10_000, 400, "objects created while binding"),
  VIOLATIONS(5000, 400, "broken constraints in one validation"),
  ACCEPT_ENTRIES(50, 400, "entries in the Accept header"),
  RANGE_ENTRIES(16, 416, "ranges in the Range header"),
  ETAG_ENTRIES(100, 400, "entity tags in a conditional header"),
  FLASH_ENTRIES(32, 429, "pending flash entries in a session");

  private final long byDefault;
  private final int status;
  private final String counted;

  Limit(long byDefault, int status, String counted) {
    this.byDefault = byDefault;
    this.status = status;
    this.counted = counted;
  }

  /** The name of the setting, such as {@code foyer.limits.body-bytes}. */
  public String key() {
    return "foyer.limits." + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public long byDefault() {
    return byDefault;
  }

  /** The HTTP status of a request that goes past this limit. */
  public int status() {
    return status;
  }

  /** What to tell a client that went past this limit. */
  public String describe(long max) {
    return "More than " + max + " " + counted + " (" + key() + ").";
  }
}
