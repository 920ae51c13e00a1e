package io.foyer.integration.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.dispatch.ViewResolver;
import io.foyer.integration.Call;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.view.InternalResourceView;
import io.foyer.view.UrlBasedViewResolver;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a developer is told about a request that found no route or no view, and a client is not. */
@ParameterizedClass
@EnumSource(TestServer.class)
class ExplanationsTest {
  private static RunningApp development;
  private static RunningApp production;

  @Parameter TestServer server;

  @Controller
  static class Shop {
    @GetMapping("/orders")
    String orders() {
      return "list";
    }

    @GetMapping(path = "/search", params = "q")
    void search() {}
  }

  /** A view technology that has no templates. */
  public static class Absent extends InternalResourceView {
    @Override
    public boolean checkResource(Locale locale) {
      return false;
    }
  }

  @Configuration
  static class Views {
    @Bean
    ViewResolver themed() {
      return absentIn("/themes/");
    }

    @Bean
    ViewResolver plain() {
      return absentIn("/plain/");
    }

    private static ViewResolver absentIn(String folder) {
      UrlBasedViewResolver resolver = new UrlBasedViewResolver();
      resolver.setViewClass(Absent.class);
      resolver.setPrefix(folder);
      resolver.setSuffix(".html");
      return resolver;
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    development =
        server.deploy(Shop.class, Views.class).initParam("foyer.development", "true").start();
    production = server.start(Shop.class, Views.class);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    development.close();
    production.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET    | /orders/    | 404 | GET /orders (Shop.orders): the request has a trailing slash; see foyer.trailing-slash
          GET    | /Orders     | 404 | GET /orders (Shop.orders): the letter case differs
          DELETE | /orders     | 405 | GET /orders (Shop.orders): it does not take DELETE
          GET    | /app/orders | 404 | GET /orders (Shop.orders): the request has an extra /app; the application is at /app/
          GET    | /search     | 400 | GET /search params(q) (Shop.search): the parameter condition q does not hold
          """)
  void aMissIsExplainedInJsonOnAPageAndInTheLog(
      String method, String path, int status, String why) {
    String title = "No route matches " + method + " " + path;
    Reply json = development.request(method, path).send();
    Reply page = development.request(method, path).header("Accept", "text/html").send();

    assertThat(json.status()).isEqualTo(status).isEqualTo(page.status());
    assertThat(json.mediaType()).isEqualTo("application/problem+json");
    assertThat(json.text())
        .contains("\"detail\":\"" + title + "\"", "\"nearest\":[\"" + why + "\"]");
    assertThat(page.mediaType()).isEqualTo("text/html");
    assertThat(page.text()).contains("<h1>" + title + "</h1>", "<li><code>" + why + "</code>");
    assertThat(logOfConcealed(production.request(method, path), status))
        .contains("DEBUG io.foyer.explain - " + title + "\n  " + why);
  }

  @Test
  void aMissingViewListsThePathsTried() {
    Reply reply = development.get("/orders").send();

    assertThat(reply.status()).isEqualTo(500);
    assertThat(reply.text())
        .contains("No view is named \\\"list\\\".", "[\"/themes/list.html\",\"/plain/list.html\"]");
    assertThat(logOfConcealed(production.get("/orders"), 500))
        .contains(
            "io.foyer.explain - No view is named \"list\".\n  /themes/list.html\n  /plain/list.html");
  }

  @Test
  void anExplained405StillSaysWhatIsAllowed() {
    assertThat(development.delete("/orders").send().header("Allow"))
        .contains("GET")
        .isEqualTo(production.delete("/orders").send().header("Allow"));
  }

  @Test
  void aPathCannotStartALogLine() {
    assertThat(logOfConcealed(production.get("/a%E2%80%A8b%C2%85c"), 404))
        .contains("No route matches GET /a")
        .doesNotContain("\u2028", "\u0085");
  }

  /** Checks that the client learns nothing, and returns what was logged meanwhile. */
  private static String logOfConcealed(Call call, int status) {
    PrintStream original = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      Reply reply = call.send();
      assertThat(reply.status()).isEqualTo(status);
      assertThat(reply.text()).doesNotContain("Shop", "list.html");
    } finally {
      System.setErr(original);
    }
    return log.toString(UTF_8);
  }
}
