package io.foyer.integration.config;

import static io.foyer.integration.config.Apps.problemsOf;
import static io.foyer.integration.config.Apps.warningsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.ContextLoaderListener;
import io.foyer.DispatcherServlet;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.PropertySource;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RestController;
import io.foyer.annotation.Service;
import io.foyer.async.SseEmitter;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.http.ResponseEntity;
import io.foyer.integration.Deployment;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.integration.config.shop.Greetings;
import io.foyer.view.InternalResourceViewResolver;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

/** What start-up refuses and what it warns of, and the settings that it reads. */
class StartupReportTest {
  private static final TestServer SERVER = TestServer.JETTY;

  @Service
  record Needy(Runnable absent) {}

  @RestController
  static class Misspelt {
    @GetMapping("/orders/{id}")
    String show(@PathVariable String idd) {
      return idd;
    }
  }

  @Test
  void problemsOfBeansHandlersAndSettingsComeInOneReport() {
    assertThat(
            problemsOf(
                SERVER.deploy(Needy.class, Misspelt.class).initParam("foyer.developmnet", "true")))
        .satisfiesExactly(
            bean -> assertThat(bean).contains("Needy", "Runnable"),
            setting ->
                assertThat(setting)
                    .isEqualTo(
                        "\"foyer.developmnet\" is not a setting. Did you mean \"foyer.development\"?"),
            handler -> assertThat(handler).contains("Misspelt.show", "idd"));
  }

  @Test
  void aRefusedApplicationDestroysTheBeansThatItMade() {
    AnnotationConfigWebApplicationContext context = Apps.context(Misspelt.class);
    assertThat(problemsOf(SERVER.deploy(new DispatcherServlet(context)))).hasSize(1);
    assertThat(context.isActive()).isFalse();
  }

  @Test
  void aServletWithoutConfigurationListsTheWaysToGiveIt() {
    assertThat(problemsOf(SERVER.deploy().initParam("basepackage", "shop")))
        .containsExactly(
            """
            Servlet "dispatcher": the init-param basePackage is missing. Set it to the package to scan, or set contextConfigLocation, or add /WEB-INF/dispatcher-servlet.xml.
            There is a parameter "basepackage". Did you mean "basePackage"?""");
  }

  @Test
  void aContextClassMustExistAndBeAContext() {
    assertThat(problemsOf(SERVER.deploy().initParam("contextClass", "no.Such")))
        .containsExactly(
            "Servlet \"dispatcher\": the init-param contextClass names no.Such, which is not on the class path. Leave it out: contextConfigLocation takes XML files and classes alike.");
    assertThat(problemsOf(SERVER.deploy().initParam("contextClass", "java.lang.String")))
        .containsExactly("java.lang.String does not implement ConfigurableWebApplicationContext.");
  }

  @Test
  void anInitParamThatAsksForOtherBehaviourIsRefused() {
    assertThat(
            problemsOf(
                SERVER
                    .deploy(Greetings.class)
                    .initParam("throwExceptionIfNoHandlerFound", "true")
                    .initParam("dispatchOptionsRequest", "false")))
        .containsExactly(
            "Servlet \"dispatcher\": the init-param dispatchOptionsRequest cannot be \"false\". OPTIONS requests are always routed.");
  }

  @RestController
  static class AnyMethod {
    @RequestMapping("/any")
    String any() {
      return "handled";
    }
  }

  @Test
  void traceReachesHandlersOnlyOnRequest() {
    try (RunningApp app = SERVER.start(AnyMethod.class)) {
      assertThat(app.request("TRACE", "/any").send().text()).doesNotContain("handled");
    }
    try (RunningApp app =
        SERVER.deploy(AnyMethod.class).initParam("dispatchTraceRequest", "true").start()) {
      assertThat(app.request("TRACE", "/any").send()).hasToString("200 handled");
    }
  }

  @Test
  void twoRootContextsAreRefused() {
    Deployment twice =
        SERVER
            .deploy(Greetings.class)
            .with(
                context -> {
                  context.addListener(new ContextLoaderListener(Apps.context()));
                  context.addListener(new ContextLoaderListener(Apps.context()));
                });
    assertThat(problemsOf(twice))
        .containsExactly(
            "The application has two root contexts. Declare ContextLoaderListener once: in web.xml or through one initializer.");
  }

  static class Throwing implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(null);
    }
  }

  @Test
  void aConfigurerThatThrowsIsNamed() {
    assertThat(problemsOf(SERVER.deploy(Throwing.class)))
        .singleElement()
        .asString()
        .matches(
            ".*Throwing \\(StartupReportTest.java:\\d+\\) threw java.lang.NullPointerException: The interceptor to add is null\\.");
  }

  @Configuration
  @PropertySource("classpath:io/foyer/integration/config/settings.properties")
  static class FromFile {}

  @Test
  void settingsComeFromInitParamsContextParamsAndPropertyFiles() {
    for (Deployment deployment :
        List.of(
            SERVER.deploy(Greetings.class).initParam("foyer.trailing-slash", "match"),
            SERVER.deploy(Greetings.class).contextParam("foyer.trailing-slash", "match"),
            SERVER.deploy(Greetings.class, FromFile.class))) {
      try (RunningApp app = deployment.start()) {
        assertThat(app.get("/hello/").send()).hasToString("200 hello");
      }
    }
    try (RunningApp app =
        SERVER
            .deploy(Greetings.class, FromFile.class)
            .initParam("foyer.trailing-slash", "strict")
            .start()) {
      assertThat(app.get("/hello/").send().status()).isEqualTo(404);
    }
  }

  @Test
  void aScanWithoutControllersIsAWarning() {
    assertThat(
            warningsOf(
                SERVER.deploy().initParam("basePackage", "io.foyer.integration.config.empty")))
        .containsExactly(
            "Servlet \"dispatcher\" found no controller with a mapped method in io.foyer.integration.config.empty. Check the package name, and that the classes have @Controller or @RestController.");
    assertThat(
            warningsOf(
                SERVER.deploy().initParam("basePackage", "io.foyer.integration.config.shop")))
        .isEmpty();
  }

  @Test
  void controllersThatOnlyTheRootContextHasAreAWarning() {
    assertThat(
            warningsOf(
                SERVER
                    .deploy(FromFile.class)
                    .with(
                        context ->
                            context.addListener(
                                new ContextLoaderListener(Apps.context(Greetings.class))))))
        .containsExactly(
            "Servlet \"dispatcher\" has no controller, and does not serve those of the root context. Scan for them in the servlet's context, or have @EnableWebMvc or <mvc:annotation-driven/> in the root context only.");
  }

  @Test
  void pagesBehindADispatcherOnEveryPathAreAWarning() {
    assertThat(
            warningsOf(
                Apps.deploy(Greetings.class, new InternalResourceViewResolver("/WEB-INF/", ".jsp"))
                    .mapping("/*")))
        .containsExactly(
            "Servlet \"dispatcher\" is mapped to /*, so forwards to JSP views come back to it and end in 404. Map it to / instead.");
    assertThat(warningsOf(Apps.deploy(Greetings.class).mapping("/*"))).isEmpty();
  }

  @RestController
  static class Pets {
    @ModelAttribute("owner")
    long owner(@PathVariable long ownerId, @PathVariable(required = false) Long petId) {
      return ownerId;
    }

    @GetMapping({"/owners/{ownerId}/pets", "/pets"})
    void list() {}
  }

  @RestController
  static class Exports {
    @GetMapping(
        path = "/a",
        produces = {"application/json", "text/csv"})
    Callable<ResponseEntity<Apps.Point>> table() {
      return () -> ResponseEntity.ok(new Apps.Point(1, 2));
    }

    @GetMapping(path = "/b", produces = "text/csv")
    ResponseEntity<byte[]> bytes() {
      return ResponseEntity.ok(new byte[0]);
    }

    @GetMapping(path = "/c", produces = "text/event-stream")
    SseEmitter events() {
      return new SseEmitter();
    }

    @GetMapping(path = "/d", produces = "text/csv")
    void nothing() {}
  }

  @Test
  void aProducedTypeThatNothingWritesIsAWarning() {
    assertThat(Apps.warningsOf(Apps.deploy(Exports.class)))
        .singleElement()
        .asString()
        .startsWith("Exports.table (")
        .endsWith(
            "): it produces text/csv, but no HttpMessageConverter writes Point as that. Register one, or remove the type.");
  }

  @RestController
  static class Failures {
    @GetMapping("/a")
    void a() {}

    @ExceptionHandler({IllegalStateException.class, ArithmeticException.class})
    void both(IllegalStateException failure) {}

    @ExceptionHandler(UnsupportedOperationException.class)
    void cause(SecurityException cause) {}
  }

  @Test
  void anExceptionHandlerWhoseParameterFitsOnlySomeOfItsExceptionsIsAWarning() {
    assertThat(Apps.warningsOf(Apps.deploy(Failures.class)))
        .singleElement()
        .asString()
        .startsWith("Failures.both (")
        .endsWith(
            "): it handles ArithmeticException, which its IllegalStateException parameter cannot hold. Declare a type that the exceptions share.");
  }

  @Test
  void aRouteWithoutAVariableThatAModelMethodNeedsIsAWarning() {
    assertThat(Apps.warningsOf(Apps.deploy(Pets.class)))
        .singleElement()
        .asString()
        .startsWith("Pets.owner (")
        .endsWith(
            "): @PathVariable \"ownerId\" is not in /pets, so requests for that route will fail. Set required = false, or move the route to another controller.");
  }
}
