package io.foyer.test.result;

/** How closely a JSON body must follow the expected document. */
public enum JsonCompareMode {
  /** No further members, and arrays in the same order. Members may come in any order. */
  STRICT,
  /** Objects may have further members, and arrays may be in any order. */
  LENIENT
}
