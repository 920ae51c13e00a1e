package io.foyer.integration.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.filter.CharacterEncodingFilter;
import io.foyer.filter.FormContentFilter;
import io.foyer.filter.HiddenHttpMethodFilter;
import io.foyer.integration.Deployment;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.net.Socket;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestServer.class)
class FormsTest {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String TOO_LONG =
      "413 More than 3145728 bytes in a request body (foyer.limits.body-bytes).";
  private static final Filter PEEK =
      (request, response, chain) -> {
        request.getParameter("token");
        chain.doFilter(request, response);
      };

  private static RunningApp app;
  private final TestServer server;

  FormsTest(TestServer server) {
    this.server = server;
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app = server.deploy(new EchoServlet()).initParam("foyer.limits.body-bytes", "3MB").start();
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  private Deployment echo() {
    return server.deploy(new EchoServlet());
  }

  @Test
  void aFormIsUtf8AndFollowsTheQuery() {
    assertThat(app.post("/x?a=1&q=%C3%A9").form("a=1&a=%E6%96%87&b=x+y&c").send())
        .hasToString("200 {a=[1, 1, 文], b=[x y], c=[], q=[é]}");
  }

  @Test
  void aDeclaredCharsetIsUsed() {
    assertThat(app.post("/x").body(FORM + ";charset=GBK", "s=%D6%D0").send())
        .hasToString("200 {s=[中]}");
  }

  @Test
  void putHasFieldsButPatchHasNone() {
    assertThat(app.put("/x").form("a=1").send()).hasToString("200 {a=[1]}");
    assertThat(app.patch("/both").form("a=1").send()).hasToString("200 {} a=1");
  }

  @Test
  void parametersAndBytesCanBeReadInEitherOrder() {
    assertThat(app.post("/both?q=1").form("a=%41").send()).hasToString("200 {a=[A], q=[1]} a=%41");
    assertThat(app.post("/reversed").form("a=%41").chunked().send())
        .hasToString("200 a=%41 {a=[A]}");
  }

  @Test
  void aForwardAddsItsOwnParameters() {
    assertThat(app.post("/forward?q=1").form("a=7").send())
        .hasToString("200 POST {a=[7], from=[7], q=[1]} no upload");
  }

  @Test
  void aFormMayBeLargerThanEitherContainerAllows() throws IOException {
    String value = "x".repeat(2_500_000);
    try (Socket socket =
        app.post("/x?q=1").form("a=" + value).header("Connection", "keep-alive").open()) {
      assertThat(Reply.read(socket.getInputStream(), false).text().replace(value, "x"))
          .isEqualTo("{a=[x], q=[1]}");
      socket
          .getOutputStream()
          .write("GET /app/x?q=2 HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
      assertThat(Reply.read(socket.getInputStream(), false)).hasToString("200 {q=[2]}");
    }
  }

  @Test
  void malformedFormsAreRefusedWithTheCause() {
    assertThat(app.post("/x").form("a=100%").send())
        .hasToString("400 The form field \"a\" has a % without two hexadecimal digits.");
    assertThat(app.post("/x").form("a=%FF").send())
        .hasToString("400 The form field \"a\" is not valid UTF-8.");
    assertThat(app.post("/x").body(FORM + ";charset=klingon", "a=1").send())
        .hasToString("400 The charset \"klingon\" is not supported.");
  }

  @Test
  void anUnknownCharsetMattersOnlyWhereItIsUsed() {
    String type = "text/plain;charset=klingon";
    assertThat(app.post("/both?q=1").body(type, "x").send()).hasToString("200 {q=[1]} x");
    Deployment deployment =
        echo()
            .filter(new CharacterEncodingFilter("UTF-8"))
            .filter(new HiddenHttpMethodFilter())
            .filter(new FormContentFilter());
    try (RunningApp filtered = deployment.start()) {
      assertThat(filtered.post("/both?q=1").body(type, "x").send()).hasToString("200 {q=[1]} x");
      assertThat(filtered.post("/x").body(FORM + ";charset=klingon", "a=1").send().status())
          .isEqualTo(400);
      assertThat(filtered.patch("/x").body(FORM + ";charset=klingon", "a=1").send().status())
          .isEqualTo(400);
    }
  }

  @Test
  void aMalformedQueryIsRefused() {
    String refusal = "400 A header, the query string or the body is malformed.";
    assertThat(app.get("/x?a=%zz").send()).hasToString(refusal);
    assertThat(app.get("/x?a=%FF").send()).hasToString(refusal);
    assertThat(app.get("/x?exceed=%FF").send()).hasToString(refusal);
    assertThat(app.post("/x?a=%zz").form("b=1").send()).hasToString(refusal);
  }

  @Test
  void aBodyThatEndsEarlyIsRefused() throws IOException {
    for (String type : new String[] {FORM, "text/plain"}) {
      try (Socket socket =
          app.post("/body").body(type, "a=1").header("Content-Length", "99").open()) {
        socket.shutdownOutput();
        assertThat(Reply.read(socket.getInputStream(), false).status()).as(type).isEqualTo(400);
      }
    }
  }

  @Test
  void aDeclaredLengthPastTheLimitIsRefusedUnread() {
    assertThat(app.post("/x").form("").header("Content-Length", "4000000").send())
        .hasToString(TOO_LONG);
    assertThat(app.post("/body").json("").header("Content-Length", "4000000").send())
        .hasToString(TOO_LONG);
  }

  @Test
  void chunkedBytesAreCounted() {
    String content = "x".repeat((3 << 20) + 1);
    assertThat(app.post("/x").form(content).chunked().send()).hasToString(TOO_LONG);
    assertThat(app.post("/body").json(content).chunked().send()).hasToString(TOO_LONG);
    assertThat(app.post("/body").json(content.substring(1)).chunked().send().status())
        .isEqualTo(200);
  }

  @Test
  void theRawStreamHasNoLimit() {
    assertThat(app.post("/stream").form("x".repeat(4_000_000)).send()).hasToString("200 4000000");
  }

  @Test
  void fieldsAreCounted() {
    assertThat(app.post("/x").form("a=1&".repeat(1001)).send())
        .hasToString("413 More than 1000 fields in a form (foyer.limits.form-fields).");
  }

  @Test
  void aFormThatTheContainerParsedIsRebuilt() {
    try (RunningApp peeked =
        echo().filter(new CharacterEncodingFilter("UTF-8")).filter(PEEK).start()) {
      assertThat(peeked.post("/both?a=0").form("a=%E6%96%87").send())
          .hasToString("200 {a=[0, 文]} a=%E6%96%87");
    }
  }

  @Test
  void aWrapperThatChangesParametersIsNotBypassed() {
    Filter censor =
        (request, response, chain) ->
            chain.doFilter(
                new HttpServletRequestWrapper((HttpServletRequest) request) {
                  @Override
                  public Map<String, String[]> getParameterMap() {
                    return Map.of("a", new String[] {super.getParameter("a").replace("<", "")});
                  }
                },
                response);
    try (RunningApp censored = echo().filter(censor).start()) {
      assertThat(censored.post("/x").form("a=%3C%E6%96%87").send()).hasToString("200 {a=[文]}");
      assertThat(censored.post("/x").form("a=" + "x".repeat(2_200_000)).chunked().send())
          .hasToString("413 The form is larger than the server's limit.");
    }
  }

  @Test
  void theFiltersChooseEncodingAndMethod() {
    Deployment deployment =
        echo()
            .initParam("foyer.limits.form-fields", "3")
            .filter(
                "encoding",
                new CharacterEncodingFilter(),
                Map.of("encoding", "GBK", "forceEncoding", "true"))
            .filter(new HiddenHttpMethodFilter())
            .filter(new FormContentFilter());
    try (RunningApp filtered = deployment.start()) {
      assertThat(filtered.post("/method").form("_method=delete&s=%D6%D0").send())
          .hasToString("200 DELETE {_method=[delete], s=[中]}");
      assertThat(filtered.post("/method?_method=PUT").send())
          .hasToString("200 PUT {_method=[PUT]}");
      assertThat(filtered.post("/method").form("_method=TRACE").send())
          .hasToString("200 POST {_method=[TRACE]}");
      assertThat(filtered.get("/method?_method=PUT").send()).hasToString("200 GET {_method=[PUT]}");
      assertThat(filtered.patch("/both").form("a=1").send()).hasToString("200 {a=[1]} a=1");
      assertThat(filtered.post("/method").form("a&b&c&d").send().status()).isEqualTo(413);
      assertThat(filtered.patch("/method").form("a&b&c&d").send().status()).isEqualTo(413);
    }
  }
}
