package io.foyer.integration.views;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.ResponseBody;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.dispatch.Model;
import io.foyer.i18n.CookieLocaleResolver;
import io.foyer.i18n.LocaleChangeInterceptor;
import io.foyer.integration.Client;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.json.MappingJackson2JsonView;
import io.foyer.view.ContentNegotiatingViewResolver;
import io.foyer.view.InternalResourceViewResolver;
import io.foyer.view.RedirectAttributes;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(TestServer.class)
class ViewsTest {
  private static RunningApp app;

  @Parameter TestServer server;

  @Configuration
  static class Setup implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(new LocaleChangeInterceptor());
    }

    @Bean
    CookieLocaleResolver locales() {
      CookieLocaleResolver resolver = new CookieLocaleResolver("language");
      resolver.setDefaultLocale(Locale.ENGLISH);
      resolver.setCookieMaxAge(Duration.ofHours(1));
      return resolver;
    }

    @Bean
    ContentNegotiatingViewResolver negotiation() {
      ContentNegotiatingViewResolver resolver = new ContentNegotiatingViewResolver();
      resolver.setDefaultViews(List.of(new MappingJackson2JsonView()));
      resolver.setUseNotAcceptableStatusCode(true);
      return resolver;
    }

    @Bean
    InternalResourceViewResolver pages() {
      InternalResourceViewResolver resolver = new InternalResourceViewResolver("/pages/", "");
      resolver.setExposedContextBeanNames("motto");
      return resolver;
    }

    @Bean
    String motto() {
      return "onward";
    }
  }

  @Controller
  static class Pages {
    @GetMapping("/view")
    String view(@RequestParam String name, Model model) {
      model.addAttribute("note", "é");
      return name;
    }

    @GetMapping("/pages/plain")
    @ResponseBody
    String plain(HttpServletRequest request) {
      return request.getAttribute("note")
          + " "
          + request.getAttribute("motto")
          + " "
          + request.getAttribute("pages");
    }

    @GetMapping("/pages/self")
    String self() {
      return "self";
    }

    @GetMapping("/loop")
    String loop() {
      return "forward:/loop";
    }

    @GetMapping("/save")
    String save(@RequestParam String id, RedirectAttributes redirect) {
      redirect.addAttribute("id", id).addFlashAttribute("note", "saved");
      return "redirect:/items/{id}";
    }

    @GetMapping("/items/{id}")
    @ResponseBody
    String item(Model model) {
      return String.valueOf(model.getAttribute("note"));
    }

    @GetMapping("/locale")
    @ResponseBody
    String locale(Locale locale) {
      return locale.toString();
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app =
        server
            .deploy(Setup.class, Pages.class)
            .contextPath("/app")
            .initParam("foyer.limits.flash-entries", "2")
            .initParam("foyer.development", "true")
            .start();
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @Test
  void aForwardSeesTheModelAndTheExposedBeans() {
    assertThat(app.get("/view?name=plain").send()).hasToString("200 é onward null");
  }

  @Test
  void theAcceptHeaderChoosesTheView() {
    assertThat(app.get("/view?name=plain").header("Accept", "application/json").send())
        .hasToString("200 {\"note\":\"é\"}");
    assertThat(app.get("/view?name=plain").header("Accept", "image/png").send().status())
        .isEqualTo(406);
  }

  @Test
  void aMissingJspNamesItsPathInDevelopment() {
    Reply reply = app.get("/view?name=absent.jsp").send();

    assertThat(reply.status()).isEqualTo(404);
    assertThat(reply.text())
        .contains("The view \\\"absent.jsp\\\" has no JSP.", "/pages/absent.jsp");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/pages/self", "/loop"})
  void aViewThatLeadsBackToItsHandlerIsReported(String path) {
    Reply reply = app.get(path).send();

    assertThat(reply.status()).isEqualTo(500);
    assertThat(reply.text()).contains("Circular view path");
  }

  @Test
  void flashAttributesFollowARedirectToANonAsciiPath() {
    Client browser = app.browser();

    assertThat(browser.get("/save?id=%C3%A9").send().header("Location"))
        .contains("/app/items/%C3%A9");
    assertThat(browser.get("/items/%C3%A9").send()).hasToString("200 saved");
    assertThat(browser.get("/items/%C3%A9").send()).hasToString("200 null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a%2Fb", "a%0D%0Ab", "%25", "..", "%5C"})
  void anyTextInAVariableStillRedirects(String id) {
    Reply reply = app.get("/save?id=" + id).send();

    assertThat(reply.status()).isEqualTo(302);
    assertThat(reply.header("Location")).contains("/app/");
  }

  @Test
  void tooManyWaitingFlashMapsAreRefused() {
    Client browser = app.browser();
    browser.get("/save?id=1").send();
    browser.get("/save?id=2").send();
    Reply refused = browser.get("/save?id=3").send();

    assertThat(refused.status()).isEqualTo(429);
    assertThat(refused.text())
        .contains("More than 2 pending flash entries in a session (foyer.limits.flash-entries).");
    assertThat(browser.get("/items/1").send()).hasToString("200 saved");
  }

  @Test
  void aChosenLocaleAppliesAtOnceAndLasts() {
    Client browser = app.browser();
    Reply chosen = browser.get("/locale?locale=de_AT").send();

    assertThat(chosen).hasToString("200 de_AT");
    assertThat(chosen.header("Set-Cookie"))
        .contains("language=de-AT", "Max-Age=3600", "SameSite=Lax");
    assertThat(browser.get("/locale").send()).hasToString("200 de_AT");
    assertThat(browser.get("/locale?locale=").send()).hasToString("200 en");
  }

  @Test
  void aMalformedLocaleIsRefusedInAParameterAndIgnoredInACookie() {
    Reply refused = app.get("/locale?locale=d!e").send();

    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.text()).contains("must be a locale, such as de or de-AT.");
    assertThat(app.get("/locale").header("Cookie", "language=d!e").send()).hasToString("200 en");
  }
}
