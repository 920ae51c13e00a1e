package io.foyer.integration.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.ContextLoaderListener;
import io.foyer.DispatcherServlet;
import io.foyer.annotation.Bean;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.config.EnableWebMvc;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.convert.ConversionService;
import io.foyer.convert.DefaultConversionService;
import io.foyer.convert.DefaultFormattingConversionService;
import io.foyer.convert.FormatterRegistry;
import io.foyer.convert.GenericConversionService;
import io.foyer.core.Order;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.HandlerAdapter;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.HandlerExecutionChain;
import io.foyer.dispatch.HandlerMapping;
import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.dispatch.LocaleResolver;
import io.foyer.dispatch.ModelAndView;
import io.foyer.handler.RequestMappingHandlerAdapter;
import io.foyer.handler.ResponseStatusExceptionResolver;
import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import io.foyer.http.ResponseStatusException;
import io.foyer.i18n.FixedLocaleResolver;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.integration.config.Apps.Api;
import io.foyer.integration.config.Apps.Stamp;
import io.foyer.integration.config.Apps.TextViews;
import io.foyer.integration.config.shop.Greetings;
import io.foyer.json.MappingJackson2HttpMessageConverter;
import io.foyer.message.StaticMessageSource;
import io.foyer.routing.RequestMappingHandlerMapping;
import io.foyer.routing.SimpleUrlHandlerMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** How declared beans join the defaults. */
class StrategiesTest {
  private static final String JSON = "200 {\"x\":1,\"y\":2}";

  private static HttpRequestHandler saying(String text) {
    return (request, response) -> response.getWriter().print(text);
  }

  @Test
  void aMappingAndAnAdapterOfTheApplicationJoinTheDefaults() {
    HandlerMapping mapping =
        request -> request.getParameter("own") == null ? null : new HandlerExecutionChain("own");
    HandlerAdapter adapter =
        new HandlerAdapter() {
          @Override
          public boolean supports(Object handler) {
            return handler instanceof String;
          }

          @Override
          public ModelAndView handle(
              HttpServletRequest request, HttpServletResponse response, Object handler) {
            return new ModelAndView((String) handler);
          }
        };
    try (RunningApp app = Apps.start(mapping, adapter, Greetings.class, new TextViews("view"))) {
      assertThat(app.get("/hello?own").send()).hasToString("200 hello");
      assertThat(app.get("/other?own").send()).hasToString("200 view own");
    }
  }

  @Test
  void aMappingOfOrderZeroComesBeforeTheControllers() {
    try (RunningApp app =
        Apps.start(
            Greetings.class, new SimpleUrlHandlerMapping(Map.of("/hello", saying("first")), 0))) {
      assertThat(app.get("/hello").send()).hasToString("200 first");
    }
  }

  @Order(-1)
  static class Apology implements HandlerExceptionResolver {
    @Override
    public ModelAndView resolveException(
        HttpServletRequest request,
        HttpServletResponse response,
        Object handler,
        Exception failure) {
      return request.getParameter("early") == null ? null : new ModelAndView("early");
    }
  }

  @Test
  void exceptionResolversComeBeforeOrAfterTheDefaultsByTheirOrder() {
    HandlerExceptionResolver late =
        (request, response, handler, failure) -> new ModelAndView("late");
    try (RunningApp app = Apps.start(late, Apology.class, Api.class, new TextViews("view"))) {
      assertThat(app.get("/fail?early").send()).hasToString("200 view early");
      assertThat(app.get("/fail").send().status()).isEqualTo(409);
      assertThat(app.get("/crash").send()).hasToString("200 view late");
    }
  }

  @Test
  void withoutAViewResolverANameIsAPath() {
    try (RunningApp app = Apps.start(Api.class, Greetings.class)) {
      assertThat(app.get("/view?name=hello").send()).hasToString("200 hello");
    }
  }

  @Test
  void besideAViewResolverRedirectsStillWorkAndAMissingViewIsAnError() {
    try (RunningApp app = Apps.start(Api.class, new TextViews("view"))) {
      assertThat(app.get("/view?name=redirect:/x").send().header("Location")).isEqualTo("/app/x");
      assertThat(app.get("/view?name=missing").send().status()).isEqualTo(500);
    }
  }

  @EnableWebMvc
  static class Guarded implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(new Stamp("guard"));
    }
  }

  @Test
  void declaredBuiltInBeansTakeTheDefaultsPlacesAndMayBeWiredAgain() {
    RequestMappingHandlerAdapter adapter = new RequestMappingHandlerAdapter();
    adapter.setMessageConverters(List.of(new Apps.PointWriter()));
    try (AnnotationConfigWebApplicationContext context =
        Apps.context(RequestMappingHandlerMapping.class, adapter, Guarded.class, Api.class)) {
      context.refresh();
      for (int round = 0; round < 2; round++) {
        try (RunningApp app = TestServer.JETTY.deploy(new DispatcherServlet(context)).start()) {
          Reply reply = app.get("/point").send();
          assertThat(reply).hasToString("200 point");
          assertThat(reply.headers("X-Stamp")).containsExactly("guard");
          assertThat(app.get("/point").header("Accept", "application/json").send())
              .hasToString(JSON);
        }
      }
      assertThat(adapter.getMessageConverters())
          .extracting(Object::getClass)
          .doesNotHaveDuplicates();
      assertThat(context.getBean(RequestMappingHandlerMapping.class).getHandlerMethods())
          .isNotEmpty();
    }
  }

  @Test
  void aNarrowedConverterOnADeclaredAdapterLeavesJsonOn() {
    MappingJackson2HttpMessageConverter asHtml = new MappingJackson2HttpMessageConverter();
    asHtml.setSupportedMediaTypes(List.of(MediaType.TEXT_HTML));
    RequestMappingHandlerAdapter adapter = new RequestMappingHandlerAdapter();
    adapter.setMessageConverters(List.of(asHtml));
    try (RunningApp app =
        TestServer.JETTY.deploy(new DispatcherServlet(Apps.context(adapter, Api.class))).start()) {
      assertThat(app.get("/point").header("Accept", "application/json").send()).hasToString(JSON);
      assertThat(app.get("/point").send().header("Content-Type")).startsWith("text/html");
    }
  }

  @RestController
  static class Refusing {
    @GetMapping("/refused")
    String refuse() {
      throw new ResponseStatusException(HttpStatus.GONE, "gone");
    }
  }

  @Test
  void builtInResolversTakeMessagesAndCanBeNarrowed() {
    StaticMessageSource messages = new StaticMessageSource();
    messages.addMessage("gone", Locale.ENGLISH, "Sold out");
    for (Class<?> only : List.of(Refusing.class, Api.class)) {
      ResponseStatusExceptionResolver resolver = new ResponseStatusExceptionResolver();
      resolver.setMessageSource(messages);
      resolver.setMappedHandlerClasses(only);
      try (RunningApp app =
          TestServer.JETTY
              .deploy(new DispatcherServlet(Apps.context(resolver, Refusing.class)))
              .start()) {
        assertThat(app.get("/refused").header("Accept-Language", "en").send().toString())
            .startsWith("410")
            .contains(only == Refusing.class ? "\"Sold out\"" : "\"gone\"");
      }
    }
  }

  @Test
  void aMarkedRootContextGivesItsControllersAndConfigurersToTheDispatcher() {
    try (RunningApp app =
        Apps.deploy(Api.class)
            .with(
                context ->
                    context.addListener(
                        new ContextLoaderListener(Apps.context(Guarded.class, Greetings.class))))
            .start()) {
      assertThat(app.get("/hello").send()).hasToString("200 hello");
      assertThat(app.get("/point").send().headers("X-Stamp")).containsExactly("guard");
    }
  }

  @Test
  void whatBothContextsDeclareAppliesOnceAndTheRootsControllersStayHidden() {
    try (RunningApp app =
        Apps.deploy(Guarded.class, Api.class)
            .with(
                context ->
                    context.addListener(
                        new ContextLoaderListener(
                            Apps.context(Guarded.class, Api.class, Greetings.class))))
            .start()) {
      assertThat(app.get("/point").send().headers("X-Stamp")).containsExactly("guard");
      assertThat(app.get("/hello").send().status()).isEqualTo(404);
    }
  }

  @RestController
  static class Languages {
    @GetMapping("/language")
    String language(Locale locale) {
      return locale.getLanguage();
    }
  }

  @Test
  void aLocaleResolverIsFoundUnderAnyName() {
    try (RunningApp app = Apps.start(Languages.class, new FixedLocaleResolver(Locale.FRENCH))) {
      assertThat(app.get("/language").send()).hasToString("200 fr");
    }
  }

  static class Rivals {
    @Bean
    LocaleResolver french() {
      return new FixedLocaleResolver(Locale.FRENCH);
    }

    @Bean
    LocaleResolver german() {
      return new FixedLocaleResolver(Locale.GERMAN);
    }
  }

  static class Conventional {
    @Bean
    LocaleResolver localeResolver() {
      return new FixedLocaleResolver(Locale.ITALIAN);
    }
  }

  @Test
  void ofSeveralTheOneNamedAfterItsTypeWinsAndOtherwiseStartUpStops() {
    try (RunningApp app = Apps.start(Languages.class, Rivals.class, Conventional.class)) {
      assertThat(app.get("/language").send()).hasToString("200 it");
    }
    assertThat(Apps.problemsOf(Apps.deploy(Rivals.class)))
        .singleElement()
        .asString()
        .matches(
            "A dispatcher uses one LocaleResolver, but there are 2:\n  \"french\" at .*\n  \"german\" at .*\nMark one as primary\\.");
  }

  static class OnlyForText extends Apps.Strict {
    @Override
    public boolean supports(Class<?> type) {
      return type == String.class;
    }
  }

  @Test
  void aValidatorBeanIsGlobalOnlyIfItSupportsEveryClass() {
    try (RunningApp app = Apps.start(Api.class, new Apps.Strict(), new OnlyForText())) {
      assertThat(app.get("/check?x=1&y=2").send()).hasToString("200 [strict]");
    }
    try (RunningApp app = Apps.start(Api.class, new OnlyForText())) {
      assertThat(app.get("/check?x=1&y=2").send()).hasToString("200 []");
    }
  }

  static class Shouting implements WebMvcConfigurer {
    @Override
    public void addFormatters(FormatterRegistry registry) {
      registry.addConverter(String.class, Apps.Ticket.class, text -> new Apps.Ticket(text + "!"));
    }
  }

  @RestController
  static class Both {
    @GetMapping("/both")
    String both(@RequestParam Apps.Point at, @RequestParam Apps.Ticket ticket) {
      return at.x() + ticket.id();
    }
  }

  @Test
  void aConversionServiceBeanAndTheConfigurersFormattersBothApply() {
    for (GenericConversionService service :
        List.of(new DefaultConversionService(), new DefaultFormattingConversionService())) {
      service.addConverter(new Apps.PointReader());
      try (RunningApp app = Apps.start(service, Shouting.class, Both.class)) {
        assertThat(app.get("/both?at=3x4&ticket=a").send()).hasToString("200 3a!");
      }
    }
  }

  record Named(@jakarta.validation.constraints.NotNull String name) {}

  @RestController
  record Curious(
      RequestMappingHandlerMapping routes,
      ConversionService conversions,
      jakarta.validation.Validator validator,
      ContentNegotiationManager negotiation) {
    @GetMapping("/parts")
    String parts() {
      return routes.getHandlerMethods().size()
          + " "
          + conversions.convert("a", Apps.Ticket.class).id()
          + " "
          + validator.validate(new Named(null)).size()
          + " "
          + negotiation.getMediaTypeMappings().get("json");
    }
  }

  @Test
  void beansCanAskForTheDefaultParts() {
    try (RunningApp app = Apps.start(Curious.class, Shouting.class)) {
      assertThat(app.get("/parts").send()).hasToString("200 1 a! 1 application/json");
    }
    try (RunningApp app =
        Apps.deploy()
            .with(
                context ->
                    context.addListener(
                        new ContextLoaderListener(Apps.context(Curious.class, Shouting.class))))
            .start()) {
      assertThat(app.get("/parts").send()).hasToString("200 1 a! 1 application/json");
    }
  }
}
