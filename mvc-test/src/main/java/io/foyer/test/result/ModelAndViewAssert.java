package io.foyer.test.result;

import io.foyer.dispatch.ModelAndView;
import java.util.List;
import java.util.Map;

/** Assertions for tests that call a controller directly. Each throws {@link AssertionError}. */
public final class ModelAndViewAssert {
  private ModelAndViewAssert() {}

  public static void assertViewName(ModelAndView result, String name) {
    Expect.equal("View name", name, Expect.present("ModelAndView", result).getViewName());
  }

  public static void assertModelAttributeAvailable(ModelAndView result, String name) {
    Expect.that(
        model(result).containsKey(name),
        "Model attributes",
        Expect.named("one named", name),
        model(result).keySet());
  }

  public static <T> T assertAndReturnModelAttributeOfType(
      ModelAndView result, String name, Class<T> type) {
    Object value = Expect.present(subject(name), model(result).get(name));
    Expect.that(type.isInstance(value), subject(name), "a " + type.getName(), value);
    return type.cast(value);
  }

  public static void assertModelAttributeValue(ModelAndView result, String name, Object value) {
    Expect.equal(subject(name), value, model(result).get(name));
  }

  /** Expects these attributes and no others. */
  public static void assertModelAttributeValues(
      ModelAndView result, Map<String, Object> attributes) {
    Expect.equal("Model", attributes, model(result));
  }

  public static void assertCompareListModelAttribute(
      ModelAndView result, String name, List<?> elements) {
    assertModelAttributeValue(result, name, elements);
  }

  private static Map<String, Object> model(ModelAndView result) {
    return Expect.present("ModelAndView", result).getModel();
  }

  private static String subject(String name) {
    return Expect.named("Model attribute", name);
  }
}
