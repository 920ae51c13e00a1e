package io.foyer.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.foyer.integration.Call;
import io.foyer.integration.Client;
import io.foyer.integration.Reply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Sends all requests now, in order, and leaves one test for each answer. */
  private DynamicNode replay(Application application) {
    List<DynamicNode> tests = new ArrayList<>();
    try {
      Container.Server server = container.serve(application.war());
      try {
        Map<String, Map<String, String>> sessions = new HashMap<>();
        for (Case each : Case.of(application)) {
          Map<String, String> cookies =
              each.session() == null
                  ? new LinkedHashMap<>()
                  : sessions.computeIfAbsent(each.session(), name -> new LinkedHashMap<>());
          Answer answer = send(each, server.port(), cookies);
          tests.add(dynamicTest(each.toString(), () -> each.check(answer)));
        }
      } finally {
        server.host().close();
      }
    } catch (Exception | AssertionError failure) {
      tests.add(
          dynamicTest(
              "runs",
              () -> {
                throw new AssertionError(application + ": " + failure.getMessage(), failure);
              }));
    }
    return dynamicContainer(application.name(), tests);
  }

  private static Answer send(Case each, int port, Map<String, String> cookies) {
    Call call = new Client(port, "", false).raw(each.method(), each.target());
    each.headers().forEach(header -> call.header(header.getKey(), header.getValue()));
    if (!cookies.isEmpty()) {
      call.header(
          "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
    }
    if (each.body() != null) {
      call.body(null, each.body());
    }
    Reply reply = call.send();
    for (String cookie : reply.headers("Set-Cookie")) {
      String[] pair = cookie.split(";", 2)[0].split("=", 2);
      cookies.put(pair[0], pair[1]);
    }
    return new Answer(
        each, "http://127.0.0.1:" + port, reply.status(), reply.headers(), reply.bytes());
  }
}
