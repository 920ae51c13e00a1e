package io.foyer.test.internal;

import io.foyer.test.mock.MockHttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameters that a test gave a request, as opposed to the fields of its body. */
final class GivenParameters {
  private GivenParameters() {}

  /** A copy that the caller may change. */
  static Map<String, List<String>> of(MockHttpServletRequest request) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    request
        .getGivenParameters()
        .forEach((name, values) -> given.put(name, new ArrayList<>(Arrays.asList(values))));
    return given;
  }
}
