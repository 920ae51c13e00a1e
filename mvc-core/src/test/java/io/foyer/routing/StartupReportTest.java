package io.foyer.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.foyer.annotation.Controller;
import io.foyer.annotation.CrossOrigin;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestMethod;
import io.foyer.context.WebApplicationContext;
import io.foyer.core.StartupException;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Settings;
import io.foyer.cors.CorsConfiguration;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Endpoint;
import io.foyer.dispatch.internal.Services;
import io.foyer.dispatch.internal.Startable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The words that start-up has for mistaken mappings. Line numbers are masked. */
class StartupReportTest {
  private final Problems problems = new Problems();
  private final RequestMappingHandlerMapping mapping = new RequestMappingHandlerMapping();
  private Settings settings = Settings.DEFAULTS;
  private List<String> servletMappings = List.of("/");

  @Controller
  static class Orders {
    @GetMapping("/orders/{id}")
    void byNumber() {}

    @GetMapping("/orders/{name}")
    void byLabel() {}
  }

  @Test
  void aTieShowsARequestBothHandlersAndARemedy() {
    start(mapping, new Orders());

    assertThat(reported())
        .containsExactly(
            """
        GET /orders/7 matches two handlers equally well:
          Orders.byLabel (StartupReportTest.java:N)   GET /orders/{name}
          Orders.byNumber (StartupReportTest.java:N)  GET /orders/{id}
        Change one path, or narrow one, for example {name:\\d+}.""");
  }

  @Test
  void aSettingTurnsTiesIntoWarnings() {
    settings = new Settings(Map.of(Settings.OVERLAPS, "warn"), problems);

    start(mapping, new Orders());

    assertThat(problems.isEmpty()).isTrue();
    assertThat(warned())
        .singleElement()
        .asString()
        .startsWith("GET /orders/7 matches two handlers equally well:");
  }

  @Controller
  static class Twins {
    @PostMapping(path = "/in", params = "draft", headers = "X-Key=1")
    void one() {}

    @RequestMapping(
        path = {"/in", "/out"},
        method = {RequestMethod.POST, RequestMethod.PUT},
        params = "!done",
        headers = "X-Key=1")
    void two() {}
  }

  @Test
  void theRequestCarriesWhatTheConditionsAskFor() {
    start(mapping, new Twins());

    assertThat(reported())
        .containsExactly(
            """
        POST /in?draft with X-Key: 1 matches two handlers equally well:
          Twins.one (StartupReportTest.java:N)  POST /in params(draft) headers(X-Key=1)
          Twins.two (StartupReportTest.java:N)  POST,PUT /in params(!done) headers(X-Key=1)
        Change one path, or tell them apart by method, params, headers, consumes or produces.""");
  }

  @Controller
  static class Broken {
    @GetMapping("/orders/{id")
    void a() {}

    @GetMapping(path = "/b", produces = "json")
    void b() {}

    @GetMapping(path = "/c", params = "=1")
    void c() {}

    @CrossOrigin(allowCredentials = "yes")
    @GetMapping("/d")
    void d() {}

    @CrossOrigin(allowCredentials = "true")
    @GetMapping("/e")
    void e() {}
  }

  @Test
  void everyMalformedMappingIsReportedAtOnce() {
    start(mapping, new Broken());

    assertThat(reported())
        .containsExactly(
            "Broken.a (StartupReportTest.java:N): \"/orders/{id\" is not a path pattern: a { is never closed.",
            "Broken.b (StartupReportTest.java:N): \"json\" is not a media type. Write it like text/plain.",
            "Broken.c (StartupReportTest.java:N): the condition \"=1\" names no parameter.",
            "Broken.d (StartupReportTest.java:N): @CrossOrigin has allowCredentials = \"yes\". Write \"true\" or \"false\".",
            "Broken.e (StartupReportTest.java:N): allowCredentials is true and any origin is allowed, so every site could act for your users."
                + " Name the origins, or give origin patterns.");
  }

  static class Forgotten {
    @GetMapping("/list.do")
    void list() {}
  }

  @Controller
  static class Slipping {
    @GetMapping(path = "/a.do", params = "a!1")
    void a() {}

    @GetMapping("/{name}")
    @PostMapping("/b.do")
    void b() {}

    @GetMapping("/{id}/edit")
    void c() {}
  }

  @Test
  void classicSlipsAreWarnings() {
    servletMappings = List.of("*.do");

    start(mapping, new Forgotten(), new Slipping());

    assertThat(problems.isEmpty()).isTrue();
    assertThat(warned())
        .containsExactly(
            "Forgotten.list (StartupReportTest.java:N) has a mapping, but Forgotten is not a controller, so no request reaches it."
                + " Add @Controller or @RestController to the class.",
            "Slipping.a (StartupReportTest.java:N): the condition \"a!1\" tests a parameter named \"a!1\". Did you mean \"a!=1\"?",
            "Slipping.b (StartupReportTest.java:N) has 2 mapping annotations, and only one counts. Use one @RequestMapping with several paths or methods.",
            "Slipping.c (StartupReportTest.java:N): no request can reach /{id}/edit, because the servlet is mapped to *.do."
                + " Change the path, map the servlet to /, or switch on suffix pattern matching.");
  }

  @Controller
  static class OddPaths {
    @GetMapping("/a//b")
    void a() {}

    @GetMapping("/search?q={q}")
    void b() {}

    @GetMapping({"/page?", "/{key:x?=[^//]}"})
    void c() {}
  }

  @Test
  void aPatternWithADoubleSlashOrAQueryIsAWarning() {
    start(mapping, new OddPaths());

    assertThat(warned())
        .containsExactly(
            "OddPaths.a (StartupReportTest.java:N): no request can reach /a//b, because a path is matched with single slashes. Remove one.",
            "OddPaths.b (StartupReportTest.java:N): /search?q={q} does not match a query, because ? stands for one character of the path. Use params or @RequestParam.");
  }

  @Test
  void urlMappingsInterceptorsAndCorsMappingsAreCheckedToo() {
    SimpleUrlHandlerMapping urls =
        new SimpleUrlHandlerMapping(new TreeMap<>(Map.of("/a", "forgoten", "/b", 1, "b", 2L)));
    urls.setInterceptors(new MappedInterceptor(new String[] {"/{"}, new Idle()));
    CorsConfiguration rules = new CorsConfiguration().applyPermitDefaultValues();
    rules.setAllowCredentials(true);
    urls.setCorsConfigurations(Map.of("/api/**", rules));

    start(urls, new Forgotten());

    assertThat(reported())
        .containsExactly(
            "The handler for /a is the bean \"forgoten\", which does not exist. Did you mean \"forgotten\"?",
            "A URL mapping: /b leads to both Integer and Long. Remove one.",
            "The interceptor "
                + Idle.class.getName()
                + ": \"/{\" is not a path pattern: a { is never closed.",
            "The CORS mapping for /api/**: allowCredentials is true and any origin is allowed, so every site could act for your users."
                + " Name the origins, or give origin patterns.");
  }

  static class Idle implements HandlerInterceptor {}

  @Test
  void theMappedMethodsCanBeListedWithTheirPrefix() {
    mapping.setPathPrefixes(Map.of("api", type -> type == Twins.class));

    start(mapping, new Twins());

    RequestMappingInfo second = List.copyOf(mapping.getHandlerMethods().keySet()).get(1);
    assertThat(second.getPatternValues()).containsExactly("/api/in", "/api/out");
    assertThat(second.getMethodsCondition().getMethods())
        .containsExactly(RequestMethod.POST, RequestMethod.PUT);
    assertThat(mapping.getHandlerMethods().get(second).getMethod().getName()).isEqualTo("two");
  }

  @Test
  void theLoggedTableIsSortedByPath() {
    assertThat(
            RequestMappingHandlerMapping.table(
                List.of(Sample.route("GET", "/b"), Sample.route("", "/a", "q", "", ""))))
        .isEqualTo(
            """
        Routes:
          * /a params(q)  Object
          GET /b          Object""");
  }

  private void start(AbstractHandlerMapping started, Object... beans) {
    WebApplicationContext context = mock(WebApplicationContext.class);
    List<String> names = new ArrayList<>();
    for (Object bean : beans) {
      String name = bean.getClass().getSimpleName().toLowerCase(Locale.ROOT);
      names.add(name);
      when(context.getType(name)).thenAnswer(call -> bean.getClass());
    }
    when(context.getBeanDefinitionNames()).thenReturn(names.toArray(new String[0]));
    Services services = new Services(context, settings, null, null, null, null, null, null);
    Facets.get(started, Startable.class)
        .start(new Assembly(problems, services, servletMappings, Endpoint::method));
  }

  private List<String> reported() {
    return masked(assertThrows(StartupException.class, problems::throwIfAny).getProblems());
  }

  private List<String> warned() {
    return masked(problems.warnings());
  }

  private static List<String> masked(List<String> texts) {
    return texts.stream().map(text -> text.replaceAll("java:\\d+", "java:N")).toList();
  }
}
