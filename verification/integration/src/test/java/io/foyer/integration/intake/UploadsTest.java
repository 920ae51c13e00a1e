package io.foyer.integration.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.filter.CharacterEncodingFilter;
import io.foyer.filter.HiddenHttpMethodFilter;
import io.foyer.integration.Call;
import io.foyer.integration.Deployment;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.multipart.CommonsMultipartResolver;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.Charset;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestServer.class)
class UploadsTest {
  private static final String TYPE = "multipart/form-data; boundary=b";
  private static final String TEXT = "text/plain";
  private static final byte[] LARGE = new byte[100_000];

  private static RunningApp app;
  private final TestServer server;

  UploadsTest(TestServer server) {
    this.server = server;
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app =
        server
            .deploy(new EchoServlet())
            .initParam("foyer.limits.upload-bytes", "1MB")
            .initParam("foyer.limits.body-bytes", "1000")
            .start();
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @AfterEach
  void noTemporaryFileIsLeft() throws InterruptedException {
    awaitNoTemporaryFiles(app);
  }

  private static void awaitNoTemporaryFiles(RunningApp app) throws InterruptedException {
    await(() -> EchoServlet.temporaryFiles(app.servletContext()).isEmpty());
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int attempt = 0; attempt < 3000 && !condition.getAsBoolean(); attempt++) {
      Thread.sleep(10);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  private Deployment configured() {
    return server
        .deploy(new EchoServlet())
        .multipartConfig(new MultipartConfigElement("", 2000, 5000, 0));
  }

  @Test
  void anUploadNeedsNoMultipartConfig() {
    assertThat(app.post("/files?a=1").part("a", "文").file("f", "résumé.txt", TEXT, "abc").send())
        .hasToString("200 POST {a=[1, 文]} [f:résumé.txt:3]");
  }

  @Test
  void onlyLargeFilesGoToDisk() {
    assertThat(
            app.post("/disk")
                .file("f", "a", TEXT, "abc")
                .file("f", "b", TEXT, LARGE)
                .chunked()
                .send())
        .hasToString("200 [f:a:3,f:b:100000] 1");
  }

  @Test
  void aForwardSeesTheSameUpload() {
    assertThat(app.post("/forward").part("a", "7").file("f", "b", TEXT, LARGE).send())
        .hasToString("200 POST {a=[7], from=[7]} [f:b:100000]");
  }

  @Test
  void filesLastUntilAnAsynchronousResponseIsComplete() throws Exception {
    Semaphore dispatched = new Semaphore(0);
    Filter signal =
        (request, response, chain) -> {
          chain.doFilter(request, response);
          dispatched.release();
        };
    try (RunningApp later = server.deploy(new EchoServlet()).filter(signal).start();
        Socket socket = later.post("/later").file("file", "a", TEXT, LARGE).open()) {
      await(() -> dispatched.availablePermits() > 0);
      ((Runnable) later.servletContext().getAttribute("later")).run();
      assertThat(Reply.read(socket.getInputStream(), false)).hasToString("200 100000");
      awaitNoTemporaryFiles(later);
    }
  }

  @Test
  void anUploadPastTheLimitIsRefusedWhetherDeclaredOrChunked() {
    assertThat(app.post("/files").body(TYPE, "").header("Content-Length", "2000000").send())
        .hasToString("413 max 1048576");
    assertThat(app.post("/files").file("f", "a", TEXT, new byte[1 << 20]).chunked().send())
        .hasToString("413 max 1048576");
  }

  @Test
  void partsTheirHeadersAndTheirTextAreLimited() {
    Call many = app.post("/files");
    for (int i = 0; i <= 200; i++) {
      many.part("p", "");
    }
    assertThat(many.send())
        .hasToString("413 More than 200 parts in an upload request (foyer.limits.upload-parts).");
    assertThat(app.post("/files").part("n".repeat(9000), "").send())
        .hasToString(
            "413 More than 8192 bytes in the headers of a part (foyer.limits.part-header-bytes).");
    assertThat(app.post("/files").part("a", "x".repeat(600)).part("b", "x".repeat(600)).send())
        .hasToString("413 More than 1000 bytes in a request body (foyer.limits.body-bytes).");
  }

  @Test
  void malformedUploadsAreRefusedWithTheCause() {
    String file = "--b\r\nContent-Disposition: form-data; name=f; filename=a\r\n\r\n";
    assertThat(app.post("/files").body(TYPE, file + "x".repeat(100_000)).send())
        .hasToString("400 The upload ends before its closing boundary.");
    assertThat(app.post("/files").body(TYPE, "nonsense").send())
        .hasToString("400 The upload does not begin with its boundary.");
    assertThat(app.post("/files").body(TYPE, "").send())
        .hasToString("400 The upload does not begin with its boundary.");
    assertThat(app.post("/files").body("multipart/form-data", file).send())
        .hasToString("400 The Content-Type of the upload has no usable boundary.");
    assertThat(app.post("/files").body(TYPE, "--b\r\n\r\nx\r\n--b--").send())
        .hasToString("400 A part of the upload has no name.");
  }

  @Test
  void aClientThatGoesAwayLeavesNoFile() throws IOException {
    Call cut =
        app.post("/files")
            .body(
                TYPE,
                "--b\r\nContent-Disposition: form-data; name=f; filename=a\r\n\r\n"
                    + "x".repeat(100_000))
            .header("Content-Length", "200000");
    try (Socket socket = cut.open()) {
      socket.shutdownOutput();
      assertThat(Reply.read(socket.getInputStream(), false).status()).isEqualTo(400);
    }
  }

  @Test
  void theServletsMultipartConfigSetsTheSizes() {
    try (RunningApp small = configured().start()) {
      assertThat(small.post("/disk").file("f", "a", TEXT, new byte[2000]).send())
          .hasToString("200 [f:a:2000] 1");
      assertThat(small.post("/files").file("f", "a", TEXT, new byte[2001]).send())
          .hasToString("413 max 2000");
      assertThat(small.post("/files").part("a", "x".repeat(5000)).send())
          .hasToString("413 max 5000");
      assertThat(small.post("/files").body(TYPE, "nonsense").send().status()).isEqualTo(400);
    }
  }

  @Test
  void theConnectionOutlivesAnUpload() throws IOException {
    try (RunningApp small = configured().start();
        Socket socket =
            small.post("/x?q=1").part("a", "1").header("Connection", "keep-alive").open()) {
      assertThat(Reply.read(socket.getInputStream(), false)).hasToString("200 {a=[1], q=[1]}");
      socket
          .getOutputStream()
          .write("GET /app/x?q=2 HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
      assertThat(Reply.read(socket.getInputStream(), false)).hasToString("200 {q=[2]}");
    }
  }

  @Test
  void aCommonsResolverSetsSizesAndEncoding() {
    CommonsMultipartResolver resolver = new CommonsMultipartResolver();
    resolver.setMaxUploadSize(200_000);
    resolver.setMaxUploadSizePerFile(100_000);
    resolver.setMaxInMemorySize(100_000);
    resolver.setDefaultEncoding("GBK");
    Deployment deployment =
        server
            .deploy(new EchoServlet(resolver))
            .multipartConfig(new MultipartConfigElement("", 1, 1, 0));
    try (RunningApp commons = deployment.start()) {
      byte[] gbk =
          "--b\r\nContent-Disposition: form-data; name=a\r\n\r\n中\r\n--b--"
              .getBytes(Charset.forName("GBK"));
      assertThat(commons.post("/x").body(TYPE, gbk).send()).hasToString("200 {a=[中]}");
      assertThat(commons.post("/disk").file("f", "a", TEXT, LARGE).send())
          .hasToString("200 [f:a:100000] 0");
      assertThat(commons.post("/files").file("f", "a", TEXT, new byte[100_001]).send())
          .hasToString("413 max 100000");
      assertThat(
              commons.post("/files").file("f", "a", TEXT, LARGE).file("f", "b", TEXT, LARGE).send())
          .hasToString("413 max 200000");
    }
  }

  @Test
  void partsThatAFilterMadeTheContainerReadAreTakenFromIt() {
    Filter peek =
        (request, response, chain) -> {
          try {
            ((HttpServletRequest) request).getParts();
          } catch (IOException | ServletException | RuntimeException refused) {
            request.setAttribute("refused", refused);
          }
          chain.doFilter(request, response);
        };
    try (RunningApp peeked =
        configured().filter(new CharacterEncodingFilter("UTF-8")).filter(peek).start()) {
      assertThat(peeked.post("/files?q=1").part("a", "文").file("f", "../b", TEXT, "abc").send())
          .hasToString("200 POST {a=[文], q=[1]} [f:b:3]");
      assertThat(peeked.post("/files").file("f", "a", TEXT, new byte[2001]).send().status())
          .isEqualTo(413);
      assertThat(
              peeked
                  .post("/files")
                  .body(TYPE, "--b\r\nContent-Disposition: form-data; name=a\r\n\r\nx")
                  .send()
                  .status())
          .isEqualTo(400);
    }
  }

  @Test
  void anUploadCanCarryAHiddenMethod() throws InterruptedException {
    try (RunningApp hidden = configured().filter(new HiddenHttpMethodFilter()).start()) {
      assertThat(hidden.post("/files").part("_method", "put").file("f", "a", TEXT, "abc").send())
          .hasToString("200 PUT {_method=[put]} [f:a:3]");
      assertThat(hidden.post("/files").file("f", "a", TEXT, new byte[2001]).send())
          .hasToString("413 max 2000");
      awaitNoTemporaryFiles(hidden);
    }
  }
}
