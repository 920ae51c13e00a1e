package io.foyer.error;

import io.foyer.core.internal.LogText;
import io.foyer.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The path has handlers, but the request meets the {@code params} condition of none: 400. */
public class UnsatisfiedServletRequestParameterException extends ServletRequestBindingException {
  private final List<String[]> conditions;
  private final Map<String, String[]> actual;

  public UnsatisfiedServletRequestParameterException(
      String[] conditions, Map<String, String[]> actual) {
    this(List.<String[]>of(conditions), actual);
  }

  /** Takes one group of conditions for each handler. */
  public UnsatisfiedServletRequestParameterException(
      List<String[]> conditions, Map<String, String[]> actual) {
    super(
        HttpStatus.BAD_REQUEST,
        "Parameter conditions "
            + describe(conditions)
            + " not met for actual request parameters: "
            + describe(actual),
        "The request's parameters do not meet the conditions " + describe(conditions) + ".");
    this.conditions = List.copyOf(conditions);
    this.actual = new LinkedHashMap<>(actual);
  }

  private static String describe(List<String[]> conditions) {
    StringJoiner text = new StringJoiner(" OR ");
    for (String[] group : conditions) {
      text.add('"' + String.join(", ", group) + '"');
    }
    return text.toString();
  }

  private static String describe(Map<String, String[]> parameters) {
    StringJoiner text = new StringJoiner(", ");
    for (Map.Entry<String, String[]> parameter : parameters.entrySet()) {
      text.add(parameter.getKey() + "={" + String.join(", ", parameter.getValue()) + "}");
    }
    return LogText.of(text.toString());
  }

  /** Returns the first group of conditions. */
  public final String[] getParamConditions() {
    return conditions.get(0);
  }

  public final List<String[]> getParamConditionGroups() {
    return conditions;
  }

  public final Map<String, String[]> getActualParams() {
    return actual;
  }
}
