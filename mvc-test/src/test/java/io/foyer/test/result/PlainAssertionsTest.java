package io.foyer.test.result;

import static io.foyer.test.result.AssertionErrors.assertEquals;
import static io.foyer.test.result.AssertionErrors.assertFalse;
import static io.foyer.test.result.AssertionErrors.assertNotEquals;
import static io.foyer.test.result.AssertionErrors.assertNotNull;
import static io.foyer.test.result.AssertionErrors.assertNull;
import static io.foyer.test.result.AssertionErrors.assertTrue;
import static io.foyer.test.result.ModelAndViewAssert.assertAndReturnModelAttributeOfType;
import static io.foyer.test.result.ModelAndViewAssert.assertCompareListModelAttribute;
import static io.foyer.test.result.ModelAndViewAssert.assertModelAttributeAvailable;
import static io.foyer.test.result.ModelAndViewAssert.assertModelAttributeValue;
import static io.foyer.test.result.ModelAndViewAssert.assertModelAttributeValues;
import static io.foyer.test.result.ModelAndViewAssert.assertViewName;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.dispatch.ModelAndView;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PlainAssertionsTest {
  private static DynamicTest row(Runnable passes, Runnable fails, String message) {
    return DynamicTest.dynamicTest(
        message,
        () -> {
          passes.run();
          assertThatThrownBy(fails::run)
              .isInstanceOf(AssertionError.class)
              .hasMessage(message.replace('\'', '"'));
        });
  }

  @TestFactory
  List<DynamicTest> onAModelAndView() {
    ModelAndView shelf = new ModelAndView("shelf", "ids", List.of(1));
    return List.of(
        row(
            () -> assertViewName(shelf, "shelf"),
            () -> assertViewName(shelf, "form"),
            "View name: expected 'form' but was 'shelf'"),
        row(
            () -> assertModelAttributeAvailable(shelf, "ids"),
            () -> assertModelAttributeAvailable(shelf, "id"),
            "Model attributes: expected one named 'id' but was [ids]"),
        row(
            () -> assertAndReturnModelAttributeOfType(shelf, "ids", List.class),
            () -> assertAndReturnModelAttributeOfType(shelf, "ids", Map.class),
            "Model attribute 'ids': expected a java.util.Map but was [1]"),
        row(
            () -> assertModelAttributeValue(shelf, "ids", List.of(1)),
            () -> assertModelAttributeValue(shelf, "ids", 1),
            "Model attribute 'ids': expected 1 but was [1]"),
        row(
            () -> assertModelAttributeValues(shelf, Map.of("ids", List.of(1))),
            () -> assertModelAttributeValues(shelf, Map.of()),
            "Model: expected {} but was {ids=[1]}"),
        row(
            () -> assertCompareListModelAttribute(shelf, "ids", List.of(1)),
            () -> assertCompareListModelAttribute(shelf, "ids", List.of(2)),
            "Model attribute 'ids': expected [2] but was [1]"));
  }

  @TestFactory
  List<DynamicTest> onValues() {
    return List.of(
        row(() -> assertTrue("Shut", true), () -> assertTrue("Shut", false), "Shut"),
        row(() -> assertFalse("Open", false), () -> assertFalse("Open", true), "Open"),
        row(
            () -> assertNull("Note", null),
            () -> assertNull("Note", 1),
            "Note: expected none but was 1"),
        row(
            () -> assertNotNull("Note", 1),
            () -> assertNotNull("Note", null),
            "Note: expected one but there is none"),
        row(
            () -> assertEquals("Ids", new int[] {1}, new int[] {1}),
            () -> assertEquals("Id", 1, 2),
            "Id: expected 1 but was 2"),
        row(
            () -> assertNotEquals("Id", 1, 2),
            () -> assertNotEquals("Id", 1, 1),
            "Id: expected another value but was 1"));
  }
}
