package io.foyer.compatibility;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays every folder under src/test/conformance, converted by mvc-migrate alone. */
@ParameterizedClass
@EnumSource(Container.class)
class ConformanceTest {
  private final Container container;

  ConformanceTest(Container container) {
    this.container = container;
  }

  @TestFactory
  Stream<DynamicNode> applicationsAnswerAsTheyDidOnSpring() throws IOException {
    return Application.having("cases.txt").stream().map(this::replay);
  }

  @TestFactory
  Stream<DynamicNode> mistakesStopStartUpAndAreNamed() throws IOException {
    return Application.having("mentions.txt").stream()
        .map(
            mistake ->
                dynamicTest(
                    mistake.name(),
                    () ->
                        assertThatThrownBy(
                                () -> container.serve(mistake.war()).host().close(), "%s", mistake)
                            .isInstanceOf(Container.Refusal.class)
                            .hasMessageContainingAll(
                                mistake.lines("mentions.txt").toArray(String[]::new))));
  }

  /** One test for each answer. */
  private DynamicNode replay(Application application) {
    return Replay.tests(
        application,
        () ->
            Replay.on(container, application).stream()
                .map(
                    answer ->
                        dynamicTest(
                            answer.request().toString(), () -> answer.request().check(answer)))
                .toList());
  }
}
