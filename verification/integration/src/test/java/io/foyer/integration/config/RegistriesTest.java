package io.foyer.integration.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.RestController;
import io.foyer.config.AsyncSupportConfigurer;
import io.foyer.config.ContentNegotiationConfigurer;
import io.foyer.config.CorsRegistry;
import io.foyer.config.DefaultServletHandlerConfigurer;
import io.foyer.config.HandlerTypePredicate;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.PathMatchConfigurer;
import io.foyer.config.ResourceHandlerRegistry;
import io.foyer.config.ViewControllerRegistry;
import io.foyer.config.ViewResolverRegistry;
import io.foyer.config.WebMvcConfigurationSupport;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.convert.FormatterRegistry;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.ModelAndView;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.http.converter.StringHttpMessageConverter;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.config.Apps.Api;
import io.foyer.integration.config.Apps.LoudCodes;
import io.foyer.integration.config.Apps.NamedThreads;
import io.foyer.integration.config.Apps.PointParser;
import io.foyer.integration.config.Apps.PointReader;
import io.foyer.integration.config.Apps.PointWriter;
import io.foyer.integration.config.Apps.Stamp;
import io.foyer.integration.config.Apps.Strict;
import io.foyer.integration.config.Apps.TextViews;
import io.foyer.integration.config.Apps.TicketDesk;
import io.foyer.integration.config.Apps.Tickets;
import io.foyer.integration.config.shop.Greetings;
import io.foyer.routing.MappedInterceptor;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each method of {@link WebMvcConfigurer}, as a client sees its effect. */
class RegistriesTest {
  @TempDir Path web;

  static class FileServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      response.getWriter().print("files");
    }
  }

  @Test
  void interceptorsRunInTheirOrderOnTheirPathsAfterThoseThatAreBeans() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new Stamp("late")).order(1);
            registry
                .addInterceptor(new Stamp("early"))
                .addPathPatterns("/**")
                .excludePathPatterns("/point");
          }
        };
    try (RunningApp app =
        Apps.start(
            configurer,
            Greetings.class,
            Api.class,
            new MappedInterceptor(null, new Stamp("bean")))) {
      assertThat(app.get("/hello").send().headers("X-Stamp"))
          .containsExactly("bean", "early", "late");
      assertThat(app.get("/point").send().headers("X-Stamp")).containsExactly("bean", "late");
    }
  }

  @Test
  void corsRulesAllowTheirOriginsOnly() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void addCorsMappings(CorsRegistry registry) {
            registry
                .addMapping("/**")
                .allowedOriginPatterns("https://*.shop.example")
                .allowCredentials(true)
                .maxAge(5);
          }
        };
    try (RunningApp app = Apps.start(configurer, Greetings.class)) {
      Reply preflight =
          app.request("OPTIONS", "/hello")
              .header("Origin", "https://eu.shop.example")
              .header("Access-Control-Request-Method", "GET")
              .send();
      assertThat(preflight.header("Access-Control-Allow-Origin"))
          .isEqualTo("https://eu.shop.example");
      assertThat(preflight.header("Access-Control-Max-Age")).isEqualTo("5");
      assertThat(app.get("/hello").header("Origin", "https://other.example").send().status())
          .isEqualTo(403);
    }
  }

  @Test
  void credentialsForAnyOriginAreRefused() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void addCorsMappings(CorsRegistry registry) {
            registry.addMapping("/**").allowCredentials(true);
          }
        };
    assertThat(Apps.problemsOf(Apps.deploy(configurer, Greetings.class)))
        .singleElement()
        .asString()
        .contains("allowCredentials");
  }

  @Test
  void convertersReadParameters() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(new PointReader());
          }
        };
    try (RunningApp app = Apps.start(configurer, PointParser.class)) {
      assertThat(app.get("/sum?at=3x4").send()).hasToString("200 7");
    }
  }

  @Test
  void argumentResolversAndReturnValueHandlersTakeTheirTypes() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(new Tickets());
          }

          @Override
          public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
            handlers.add(new Tickets());
          }
        };
    try (RunningApp app = Apps.start(configurer, TicketDesk.class)) {
      assertThat(app.get("/ticket").header("X-Ticket", "7").send()).hasToString("200 ticket 7");
    }
  }

  @Test
  void extendedConvertersJoinTheDefaults() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
            converters.add(new PointWriter());
          }
        };
    try (RunningApp app = Apps.start(configurer, Api.class)) {
      assertThat(app.get("/point").send()).hasToString("200 {\"x\":1,\"y\":2}");
      assertThat(app.get("/point").header("Accept", "text/point").send()).hasToString("200 point");
    }
  }

  @Test
  void configuredConvertersReplaceTheDefaults() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void configureMessageConverters(List<HttpMessageConverter<?>> converters) {
            converters.add(new StringHttpMessageConverter());
            converters.add(new PointWriter());
          }
        };
    try (RunningApp app = Apps.start(configurer, Api.class)) {
      assertThat(app.get("/point").send()).hasToString("200 point");
      assertThat(app.get("/point").header("Accept", "application/json").send().status())
          .isEqualTo(406);
    }
  }

  @Test
  void extendedExceptionResolversGetWhatTheDefaultsLeave() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
            resolvers.add((request, response, handler, failure) -> new ModelAndView("sorry"));
          }
        };
    try (RunningApp app = Apps.start(configurer, Api.class, new TextViews("view"))) {
      assertThat(app.get("/fail").send().status()).isEqualTo(409);
      assertThat(app.get("/crash").send()).hasToString("200 view sorry");
    }
  }

  @Test
  void configuredExceptionResolversReplaceTheDefaults() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void configureHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
            resolvers.add((request, response, handler, failure) -> new ModelAndView("sorry"));
          }
        };
    try (RunningApp app = Apps.start(configurer, Api.class, new TextViews("view"))) {
      assertThat(app.get("/fail").send()).hasToString("200 view sorry");
    }
  }

  @Test
  void theParameterThenTheHeaderThenTheDefaultChooseTheMediaType() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
            converters.add(new PointWriter());
          }

          @Override
          public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
            negotiation
                .favorParameter(true)
                .parameterName("as")
                .defaultContentType(MediaType.parseMediaType("text/point"));
          }
        };
    try (RunningApp app = Apps.start(configurer, Api.class)) {
      assertThat(app.get("/point?as=json").header("Accept", "text/point").send().mediaType())
          .isEqualTo("application/json");
      assertThat(app.get("/point").header("Accept", "application/json").send().mediaType())
          .isEqualTo("application/json");
      assertThat(app.get("/point").send().mediaType()).isEqualTo("text/point");
    }
  }

  @Test
  void negotiationByExtensionIsRefused() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
            negotiation.favorPathExtension(true);
          }
        };
    assertThat(Apps.problemsOf(Apps.deploy(configurer)))
        .singleElement()
        .asString()
        .endsWith(
            ": A path's extension never chooses the media type. Use favorParameter instead of favorPathExtension.");
  }

  @Test
  void aPrefixGoesToTheControllersThatItSelectsAndATrailingSlashMayMatch() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void configurePathMatch(PathMatchConfigurer paths) {
            paths
                .addPathPrefix("/shop", HandlerTypePredicate.forBasePackageClass(Greetings.class))
                .addPathPrefix("/api", HandlerTypePredicate.forAnnotation(RestController.class))
                .setUseTrailingSlashMatch(true);
          }
        };
    try (RunningApp app = Apps.start(configurer, Greetings.class, Api.class)) {
      assertThat(app.get("/shop/hello/").send()).hasToString("200 hello");
      assertThat(app.get("/api/point").send().status()).isEqualTo(200);
      assertThat(app.get("/hello").send().status()).isEqualTo(404);
    }
  }

  @Test
  void filesAreServedAfterControllersAndBehindInterceptors() {
    Apps.write(web.resolve("public/note.txt"), "note");
    Apps.write(web.resolve("public/hello"), "file");
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void addResourceHandlers(ResourceHandlerRegistry registry) {
            registry.addResourceHandler("/**").addResourceLocations("/public/").setCachePeriod(60);
          }

          @Override
          public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new Stamp("guard"));
          }
        };
    try (RunningApp app = Apps.deploy(configurer, Greetings.class).webRoot(web).start()) {
      Reply file = app.get("/note.txt").send();
      assertThat(file).hasToString("200 note");
      assertThat(file.header("Cache-Control")).isEqualTo("max-age=60");
      assertThat(file.header("X-Stamp")).isEqualTo("guard");
      assertThat(app.get("/hello").send()).hasToString("200 hello");
    }
  }

  @Test
  void theDefaultServletGetsWhatIsLeft() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void configureDefaultServletHandling(
              DefaultServletHandlerConfigurer defaultServlet) {
            defaultServlet.enable("files");
          }
        };
    try (RunningApp app =
        Apps.deploy(configurer, Greetings.class)
            .with(context -> context.addServlet("files", new FileServlet()))
            .start()) {
      assertThat(app.get("/hello").send()).hasToString("200 hello");
      assertThat(app.get("/other").send()).hasToString("200 files");
    }
  }

  @Test
  void viewControllersRenderRedirectAndAnswerWithAStatus() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void addViewControllers(ViewControllerRegistry registry) {
            registry.addViewController("/about");
            registry.addViewController("/").setStatusCode(HttpStatus.ACCEPTED).setViewName("home");
            registry
                .addRedirectViewController("/old", "/new")
                .setKeepQueryParams(true)
                .setStatusCode(HttpStatus.PERMANENT_REDIRECT);
            registry.addStatusController("/gone", HttpStatus.GONE);
          }
        };
    try (RunningApp app = Apps.start(configurer, new TextViews("view"))) {
      assertThat(app.get("/about").send()).hasToString("200 view about");
      assertThat(app.get("/").send()).hasToString("202 view home");
      Reply moved = app.get("/old?q=1").send();
      assertThat(moved.status()).isEqualTo(308);
      assertThat(moved.header("Location")).isEqualTo("/app/new?q=1");
      assertThat(app.get("/gone").send().status()).isEqualTo(410);
    }
  }

  @Test
  void theViewRegistryTakesItsPlaceAmongTheBeans() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void configureViewResolvers(ViewResolverRegistry registry) {
            registry.order(0);
            registry.jsp("/", "").viewNames("hello");
            registry.viewResolver(new TextViews("registry"));
          }
        };
    try (RunningApp app =
        Apps.start(configurer, Api.class, Greetings.class, new TextViews("bean"))) {
      assertThat(app.get("/view?name=hello").send()).hasToString("200 hello");
      assertThat(app.get("/view?name=x").send()).hasToString("200 registry x");
    }
  }

  @Test
  void asynchronousHandlersUseTheExecutor() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void configureAsyncSupport(AsyncSupportConfigurer async) {
            async.setTaskExecutor(new NamedThreads());
          }
        };
    try (RunningApp app = Apps.start(configurer, Api.class)) {
      assertThat(app.get("/thread").send()).hasToString("200 own-thread");
    }
  }

  @Test
  void aResultThatNeverComesTimesOut() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public void configureAsyncSupport(AsyncSupportConfigurer async) {
            async.setDefaultTimeout(20);
          }
        };
    try (RunningApp app = Apps.start(configurer, Api.class)) {
      assertThat(app.get("/never").send().status()).isEqualTo(503);
    }
  }

  @Test
  void theValidatorAndTheCodesResolverAreUsed() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public Validator getValidator() {
            return new Strict();
          }

          @Override
          public MessageCodesResolver getMessageCodesResolver() {
            return new LoudCodes();
          }
        };
    try (RunningApp app = Apps.start(configurer, Api.class)) {
      assertThat(app.get("/check?x=1&y=2").send()).hasToString("200 [STRICT]");
    }
  }

  @Test
  void twoValidatorsAreRefused() {
    WebMvcConfigurer configurer =
        new WebMvcConfigurer() {
          @Override
          public Validator getValidator() {
            return new Strict();
          }
        };
    Object other =
        new WebMvcConfigurationSupport() {
          @Override
          protected Validator getValidator() {
            return new Strict();
          }
        };
    assertThat(Apps.problemsOf(Apps.deploy(configurer, other)))
        .singleElement()
        .asString()
        .endsWith(
            ": Another Validator was chosen already: " + Strict.class.getName() + ". Keep one.");
  }
}
