package io.foyer.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Sends every conformance case through {@code MockMvc}, and expects the answer that Jetty gave. A
 * case that ends in a forward has no answer in memory, so its target is checked instead. The cases
 * in container-only.txt must differ, so that the list cannot outlive its reasons.
 */
class MockDispatcherTest {
  @TestFactory
  Stream<DynamicNode> theMockDispatcherAnswersAsJettyDoes() throws IOException {
    List<String> excluded = Files.readAllLines(Path.of("src/test/resources/container-only.txt"));
    return Application.having("cases.txt").stream()
        .map(application -> Replay.tests(application, () -> compare(application, excluded)));
  }

  private static List<DynamicTest> compare(Application application, List<String> excluded)
      throws Exception {
    List<Answer> onJetty = Replay.on(Container.JETTY, application);
    List<DynamicTest> tests = new ArrayList<>();
    try (MockHost host = new MockHost(application.war())) {
      for (Answer expected : onJetty) {
        Case each = expected.request();
        DynamicTest test = testOf(host, expected, application.war());
        tests.add(
            excluded.contains(application + " " + each)
                ? dynamicTest(
                    "container only: " + each,
                    () ->
                        assertThatThrownBy(
                                test.getExecutable()::execute, "%s no longer differs", each)
                            .isInstanceOf(AssertionError.class))
                : test);
      }
    }
    return tests;
  }

  private static DynamicTest testOf(MockHost host, Answer expected, Path war) {
    Case each = expected.request();
    MockHost.Outcome outcome;
    try {
      outcome = host.send(each);
    } catch (Exception failure) {
      return dynamicTest(each.toString(), () -> fail(each + "\n  failed with " + failure, failure));
    }
    if (outcome == null) {
      return dynamicTest(
          "for no dispatcher: " + each,
          () ->
              assertThat(each.asksForAFile() || expected.status() == 404)
                  .as("%s is for no dispatcher", each)
                  .isTrue());
    } else if (outcome.forwardedTo() == null) {
      return dynamicTest("same answer: " + each, () -> outcome.answer().assertIs(expected));
    }
    String target = outcome.forwardedTo();
    String folder = target.startsWith("/") ? "" : each.path().replaceFirst("[^/?]*(\\?.*)?$", "");
    return dynamicTest(
        "forwarded: " + each,
        () -> {
          assertThat(target).as("the forward of %s", each).matches("default|.*\\.jsp");
          assertThat(
                  target.equals("default")
                      ? each.asksForAFile()
                      : Files.isRegularFile(Path.of(war + folder + target)))
              .as("%s: whether the target of the forward to %s exists", each, target)
              .isEqualTo(expected.status() != 404);
        });
  }
}
