package io.foyer.dispatch.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path pattern, which can take apart any canonical path that it matches. */
public interface MatchedPattern {
  String text();

  List<String> variableNames();

  /** The variable's value, or null if the pattern has no such variable. */
  @Nullable String variable(String name, String path);

  /** The index of the path segment that holds the variable, from 0; -1 if there is none. */
  int segmentOf(String name);

  /** The path from the first segment with a wildcard on, without a leading slash. */
  String pathWithin(String path);
}
