package io.foyer.compatibility;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import io.foyer.integration.Call;
import io.foyer.integration.Client;
import io.foyer.integration.Reply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** Sends an application's cases to a container, in order and once for all tests. */
final class Replay {
  private static final Map<List<Object>, List<Answer>> ANSWERS = new HashMap<>();

  private Replay() {}

  static List<Answer> on(Container container, Application application) throws Exception {
    List<Object> key = List.of(container, application);
    if (!ANSWERS.containsKey(key)) {
      ANSWERS.put(key, run(container, application));
    }
    return ANSWERS.get(key);
  }

  /** The tests of one application or, if they cannot be made, a test that says why. */
  static DynamicNode tests(Application application, Callable<List<DynamicTest>> tests) {
    try {
      return dynamicContainer(application.name(), tests.call());
    } catch (Exception | AssertionError failure) {
      return DynamicTest.dynamicTest(
          application.name(),
          () -> {
            throw new AssertionError(application + ": " + failure.getMessage(), failure);
          });
    }
  }

  private static List<Answer> run(Container container, Application application) throws Exception {
    List<Answer> answers = new ArrayList<>();
    Container.Server server = container.serve(application.war());
    try {
      Map<String, Map<String, String>> sessions = new HashMap<>();
      for (Case each : Case.of(application)) {
        Map<String, String> cookies =
            each.session() == null
                ? new LinkedHashMap<>()
                : sessions.computeIfAbsent(each.session(), name -> new LinkedHashMap<>());
        answers.add(send(each, server.port(), cookies));
      }
    } finally {
      server.host().close();
    }
    return answers;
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
