package io.foyer.integration.handler;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.integration.Call;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a client sees when nothing in the application handles an error. */
@ParameterizedClass
@EnumSource(TestServer.class)
class ErrorsTest {
  private static RunningApp app;
  private final TestServer server;

  ErrorsTest(TestServer server) {
    this.server = server;
  }

  record Book(@NotBlank String title, @Min(1) int pages) {}

  @RestController
  static class Api {
    @GetMapping("/number")
    int number(@RequestParam @Min(1) int n) {
      return n;
    }

    @GetMapping("/bare")
    int bare(int n) {
      return n;
    }

    @PostMapping("/book")
    Book book(@Valid @RequestBody Book book) {
      return book;
    }

    @GetMapping("/form")
    Book form(Book book) {
      return book;
    }

    @GetMapping("/broken")
    String broken() {
      throw new IllegalStateException("password=secret");
    }

    @GetMapping({"/echo/{name}", "/report.bat"})
    String echo() {
      return "text";
    }
  }

  @Controller
  static class Pages {
    @GetMapping("/page")
    String page(@RequestParam int n) {
      return "page" + n;
    }

    @GetMapping("/views/**")
    void implied() {}

    @GetMapping("/{name:redirect.*}")
    void prefixed() {}
  }

  /** An error page that shows what the container tells it. */
  static class ErrorPage extends HttpServlet {
    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      response.setContentType("text/plain");
      response.getWriter().print("page: " + request.getAttribute(RequestDispatcher.ERROR_MESSAGE));
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app =
        server
            .deploy(Api.class, Pages.class)
            .errorPage(400, "/oops")
            .with(context -> context.addServlet("oops", new ErrorPage()).addMapping("/oops"))
            .start();
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  private static JsonNode problem(Call call) throws IOException {
    Reply reply = call.header("Accept-Language", "en").send();
    assertThat(reply.mediaType()).isEqualTo("application/problem+json");
    JsonNode document = new ObjectMapper().readTree(reply.bytes());
    assertThat(document.get("status").asInt()).isEqualTo(reply.status()).isEqualTo(400);
    assertThat(reply.text()).doesNotContain("java.", "io.foyer");
    return document;
  }

  @Test
  void aProblemDocumentNamesTheParameter() throws IOException {
    assertThat(problem(app.get("/number")).get("detail").asText())
        .isEqualTo("Required parameter 'n' is not present.");
    assertThat(problem(app.get("/bare")).get("detail").asText())
        .isEqualTo("Required parameter 'n' is not present.");
    assertThat(problem(app.get("/number?n=%22%3Cb%3E")).get("detail").asText())
        .isEqualTo("'n' cannot be '\"<b>'.");
    assertThat(problem(app.get("/number?n=0")).get("errors"))
        .hasToString(
            "[{\"parameter\":\"n\",\"code\":\"Min\",\"message\":\"must be greater than or equal to 1\"}]");
  }

  @Test
  void aProblemDocumentListsEveryFieldError() throws IOException {
    JsonNode invalid = problem(app.post("/book").json("{\"title\":\" \",\"pages\":0}"));
    assertThat(invalid.get("errors").findValuesAsText("field"))
        .containsExactlyInAnyOrder("title", "pages");
    assertThat(problem(app.get("/form?title=a&pages=many")).get("errors"))
        .hasToString(
            "[{\"field\":\"pages\",\"code\":\"typeMismatch\",\"message\":\"has a missing or unsuitable value\"}]");
  }

  @Test
  void aProblemDocumentGivesThePositionInTheJson() throws IOException {
    assertThat(problem(app.post("/book").json("{\n\"pages\": \"many\"}")).get("detail").asText())
        .contains("pages", "line 2");
  }

  @Test
  void aPagesMistakeReachesTheApplicationsErrorPage() {
    assertThat(app.get("/page").send())
        .hasToString("400 page: Required parameter 'n' is not present.");
  }

  @Test
  void a500ShowsNothingInternal() {
    for (String accept : List.of("text/html", "application/json", "text/plain")) {
      Reply reply = app.get("/broken").header("Accept", accept).send();
      assertThat(reply.status()).isEqualTo(500);
      assertThat(reply.text()).doesNotContain("secret", "IllegalState", "io.foyer", "ErrorsTest");
    }
  }

  @Test
  void aFilterStillSeesWhatWasThrown() {
    jakarta.servlet.Filter catching =
        (request, response, chain) -> {
          try {
            chain.doFilter(request, response);
          } catch (ServletException e) {
            response.getWriter().print(e.getRootCause().getMessage());
          }
        };
    try (RunningApp filtered = server.deploy(Api.class).filter(catching).start()) {
      assertThat(filtered.get("/broken").send()).hasToString("200 password=secret");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/redirect:elsewhere", "/views/a::b", "/views/__$%7B7*7%7D__", "/views/a%3Fb"})
  void aPathIsNeverReadAsViewSyntax(String path) {
    Reply reply = app.get(path).send();
    assertThat(reply.status()).isEqualTo(404);
    assertThat(reply.text()).contains("The path is not the name of a view.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/x/..;/number",
        "/x/%2e%2e/number",
        "/echo/a%2Fb",
        "/echo/a%5Cb",
        "/echo/a%00",
        "/echo/a%0A",
        "/;x/number",
        "/echo/%C0%AF"
      })
  void aSuspiciousPathIs400(String path) {
    assertThat(app.raw("GET", "/app" + path + "?n=1").send().status()).isEqualTo(400);
  }

  @ParameterizedTest
  @CsvSource({
    "/echo/setup.bat, inline;filename=f.txt",
    "/echo/a;setup.bat, inline;filename=f.txt",
    "/echo/setup%2Ebat, inline;filename=f.txt",
    "/echo/a.json,",
    "/echo/a,",
    "/report.bat,"
  })
  void theUrlCannotChooseADownloadsExtension(String path, String disposition) {
    assertThat(app.get(path).send().header("Content-Disposition")).isEqualTo(disposition);
  }

  @Test
  void tooManyAcceptEntriesAreRefusedByName() throws IOException {
    assertThat(
            problem(app.get("/number?n=1").header("Accept", "a/b,".repeat(60) + "*/*"))
                .get("detail")
                .asText())
        .isEqualTo("More than 50 entries in the Accept header (foyer.limits.accept-entries).");
  }

  @Test
  void inDevelopmentA404ExplainsItselfAndKeepsTextAsText() {
    assertThat(app.get("/Number").send().text()).doesNotContain("/number");
    try (RunningApp developing =
        server.deploy(Api.class).initParam("foyer.development", "true").start()) {
      Reply json = developing.get("/Number").send();
      assertThat(json.status()).isEqualTo(404);
      assertThat(json.text()).contains("\"nearest\":[", "/number", "case");
      assertThat(developing.get("/%3Cb%3E").header("Accept", "text/html").send().text())
          .contains("/&lt;b&gt;")
          .doesNotContain("<b>");
    }
  }
}
