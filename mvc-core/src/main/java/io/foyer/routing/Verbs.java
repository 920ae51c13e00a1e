package io.foyer.routing;

import io.foyer.annotation.RequestMethod;
import java.util.ArrayList;
import java.util.List;

/** Sets of HTTP methods as bits, one for each {@link RequestMethod} in its order. */
@SuppressWarnings("EnumOrdinal")
final class Verbs {
  static final int GET = 1;
  static final int HEAD = 1 << 1;
  static final int PATCH = 1 << 4;
  static final int OPTIONS = 1 << 6;
  static final int TRACE = 1 << 7;

  /** Any method that has no constant. */
  static final int OTHER = 1 << 30;

  private Verbs() {}

  static int of(String method) {
    RequestMethod known = RequestMethod.resolve(method);
    return known == null ? OTHER : 1 << known.ordinal();
  }

  static List<String> names(int verbs) {
    List<String> names = new ArrayList<>();
    for (RequestMethod method : RequestMethod.values()) {
      if ((verbs & (1 << method.ordinal())) != 0) {
        names.add(method.name());
      }
    }
    return names;
  }
}
