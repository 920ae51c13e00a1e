package io.foyer.integration.handler;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Controller;
import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.InitBinder;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestHeader;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.bind.WebDataBinder;
import io.foyer.core.StartupException;
import io.foyer.http.HttpEntity;
import io.foyer.integration.TestServer;
import io.foyer.validation.BindingResult;
import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What the report says about a method that cannot be planned. */
@SuppressWarnings({"unused", "NonApiType"})
class PlanningTest {
  /** The problems, without line numbers. */
  private static List<String> problemsOf(Class<?> controller) {
    try {
      TestServer.JETTY.start(controller).close();
      return List.of();
    } catch (IllegalStateException refused) {
      Throwable cause = refused;
      while (!(cause instanceof StartupException)) {
        cause = requireNonNull(cause.getCause());
      }
      return ((StartupException) cause)
          .getProblems().stream()
              .map(problem -> problem.replaceAll(" \\(PlanningTest.java:\\d+\\)", ""))
              .toList();
    }
  }

  interface Basket {}

  @RestController
  static class Values {
    @GetMapping("/a/{orderId}")
    void a(@PathVariable long ordreId) {}

    @GetMapping({"/b", "/b/{id}"})
    void b(@PathVariable Long id) {}

    @GetMapping("/c")
    void c(
        @RequestParam(defaultValue = "twenty") int size,
        @RequestHeader(required = false) long count) {}

    @GetMapping("/d")
    void d(@RequestParam Basket basket) {}

    @GetMapping("/e")
    void e(@RequestParam TreeMap<String, String> all) {}
  }

  @Test
  void everyBadValueIsReportedWithItsMethodAndARemedy() {
    assertThat(problemsOf(Values.class))
        .containsExactly(
            "Values.a: @PathVariable \"ordreId\" is not in /a/{orderId}. Did you mean \"orderId\"?",
            "Values.b: @PathVariable \"id\" is not in /b. Add it to that path, or set required = false.",
            "Values.c: @RequestParam \"size\" has the default \"twenty\", which is not a valid int. Change one of them.",
            "Values.c: @RequestHeader \"count\" is optional, but long cannot be null. Declare it as Long, or give it a defaultValue.",
            "Values.d: @RequestParam \"basket\" is a Basket, and nothing converts text to that. Register a Converter or a Formatter, or give the type a valueOf(String) method.",
            "Values.e: @RequestParam cannot fill parameter \"all\" (TreeMap<String, String>). Declare it as Map or MultiValueMap.");
  }

  @Controller
  static class Shapes {
    @PostMapping("/a")
    void a(@RequestBody String one, HttpEntity<String> two) {}

    @PostMapping("/b")
    void b(String name, BindingResult result) {}

    @GetMapping("/c")
    void c(List<String> ids) {}

    @GetMapping("/d")
    int d() {
      return 1;
    }
  }

  @Test
  void aSignatureThatCouldNeverBeServedIsReported() {
    assertThat(problemsOf(Shapes.class))
        .containsExactly(
            "Shapes.a: it has two @RequestBody or HttpEntity parameters, and a request has one body. Take one object that holds both values.",
            "Shapes.b: its BindingResult parameter must directly follow the @ModelAttribute, @RequestBody or @RequestPart parameter that it describes. Move it there, or remove it.",
            "Shapes.c: parameter \"ids\" (List<String>) has no annotation, so it is a form object, but Foyer cannot construct it. Annotate it with @RequestParam or @RequestBody, give its class one public constructor, or register a HandlerMethodArgumentResolver.",
            "Shapes.d: it returns int, which is neither a view nor a model attribute. Add @ResponseBody, or make the class a @RestController.");
  }

  @RestController
  static class Around {
    @GetMapping("/a")
    void a() {}

    @InitBinder
    String binder(WebDataBinder binder) {
      return "";
    }

    @ExceptionHandler
    void first(IOException e) {}

    @ExceptionHandler
    void nameless() {}

    @ExceptionHandler(IOException.class)
    void second(Basket basket) {}
  }

  @Test
  void theMethodsAroundHandlersArePlannedToo() {
    assertThat(problemsOf(Around.class))
        .containsExactly(
            "Around.binder: an @InitBinder method must return void.",
            "Around.nameless: @ExceptionHandler names no exception. List one in it, or take one as a parameter.",
            "Around.second: an exception handler cannot be given parameter \"basket\" (Basket). It may take the exception, the HandlerMethod, the Model and Servlet objects.",
            "Around.second: it handles IOException, and so does Around.first. Remove one, or narrow its exception type.");
  }

  @RestController
  static class Expressions {
    @GetMapping("/a")
    void a(@RequestParam(defaultValue = "#{clock.today}") String day) {}
  }

  @Test
  void anExpressionInADefaultIsNotTakenForText() {
    assertThat(problemsOf(Expressions.class))
        .containsExactly(
            "Expressions.a: #{clock.today} is not integer arithmetic, which is all that #{} holds. Use ${name} for a property, String[] for a list, or compute the value in a @Bean method.");
  }
}
