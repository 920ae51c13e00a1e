package io.foyer.beans.internal;

import io.foyer.annotation.FilterType;
import io.foyer.core.internal.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Which classes a scan takes. */
public final class ScanRules {
  /** A filter: an annotation or a supertype, or a compiled pattern. */
  record Rule(FilterType kind, Object subject) {}

  /** Whether components are taken without an include filter. */
  public boolean components = true;

  public boolean lazy;

  final List<Rule> included = new ArrayList<>();
  final List<Rule> excluded = new ArrayList<>();

  /** Adds a filter on a class or, for {@link FilterType#REGEX}, on the text of a pattern. */
  public void add(boolean include, FilterType kind, Object subject) {
    if ((kind == FilterType.REGEX) != (subject instanceof String)) {
      throw new Mistake("A filter of type REGEX takes patterns, and the others take classes.");
    } else if (kind == FilterType.ANNOTATION && !((Class<?>) subject).isAnnotation()) {
      throw new Mistake(
          ((Class<?>) subject).getName()
              + " is not an annotation. To filter by class, use the assignable type of filter.");
    }
    try {
      (include ? included : excluded)
          .add(
              new Rule(
                  kind, subject instanceof String pattern ? Pattern.compile(pattern) : subject));
    } catch (PatternSyntaxException e) {
      throw new Mistake(
          "\"" + subject + "\" is not a regular expression: " + e.getDescription() + ".");
    }
  }
}
