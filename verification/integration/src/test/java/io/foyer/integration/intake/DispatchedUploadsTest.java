package io.foyer.integration.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.error.MaxUploadSizeExceededException;
import io.foyer.http.MultipartFile;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.multipart.CommonsMultipartResolver;
import io.foyer.multipart.MultipartHttpServletRequest;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Forms, bodies and uploads as a controller sees them. */
class DispatchedUploadsTest {
  private static final String TEXT = "text/plain";

  @RestController
  static class Inbox {
    @GetMapping("/query")
    String query(@RequestParam String q) {
      return q;
    }

    @PostMapping("/form")
    String form(@RequestParam String a, @RequestBody String body) {
      return a + " " + body;
    }

    @PostMapping("/json")
    int json(@RequestBody Map<String, String> body) {
      return body.size();
    }

    @PostMapping("/stream")
    long stream(InputStream body) throws IOException {
      return body.transferTo(OutputStream.nullOutputStream());
    }

    @PostMapping("/file")
    String file(MultipartFile file, Part other) {
      return file.getSize() + " " + other.getSize();
    }

    @PostMapping("/later")
    Callable<Integer> later(MultipartFile file) {
      return () -> file.getBytes().length;
    }

    @PostMapping("/by-hand")
    String byHand(HttpServletRequest request) {
      CommonsMultipartResolver resolver = new CommonsMultipartResolver(request.getServletContext());
      if (!resolver.isMultipart(request)) {
        return "no upload";
      }
      MultipartHttpServletRequest cast = (MultipartHttpServletRequest) request;
      MultipartHttpServletRequest resolved = resolver.resolveMultipart(request);
      return cast.getFileNames().next()
          + " "
          + resolved.getFile("file").getSize()
          + " "
          + resolved.getParameterValues("a").length;
    }
  }

  @Configuration
  static class SmallFiles {
    @Bean
    CommonsMultipartResolver anyName() {
      CommonsMultipartResolver resolver = new CommonsMultipartResolver();
      resolver.setMaxUploadSize(1000);
      return resolver;
    }
  }

  @RestController
  static class Polite {
    @PostMapping("/polite")
    long file(MultipartFile file) {
      return file.getSize();
    }

    @ExceptionHandler
    String tooLarge(MaxUploadSizeExceededException failure, HttpServletRequest request) {
      return request.getParameter("who") + ", at most " + failure.getMaxUploadSize();
    }
  }

  @ParameterizedTest
  @EnumSource(TestServer.class)
  void handlersGetFormsBodiesAndUploadsWithinTheLimits(TestServer server) {
    byte[] large = new byte[100_000];
    try (RunningApp app =
        server.deploy(Inbox.class).initParam("foyer.limits.body-bytes", "20KB").start()) {
      assertThat(app.post("/form").form("a=%E6%96%87").send()).hasToString("200 文 a=%E6%96%87");
      assertThat(app.post("/file").file("file", "a", TEXT, large).part("other", "abc").send())
          .hasToString("200 100000 3");
      assertThat(app.post("/later").file("file", "a", TEXT, large).send())
          .hasToString("200 100000");
      assertThat(app.post("/by-hand").file("file", "a", TEXT, large).part("a", "1").send())
          .hasToString("200 file 100000 1");
      assertThat(app.post("/by-hand").form("a=1").send()).hasToString("200 no upload");
      assertThat(app.post("/stream").body(TEXT, large).send()).hasToString("200 100000");

      Reply tooLong =
          app.post("/json").json("{\"a\":\"" + "x".repeat(30_000) + "\"}").chunked().send();
      assertThat(tooLong.status()).isEqualTo(413);
      assertThat(tooLong.text())
          .contains("More than 20480 bytes in a request body (foyer.limits.body-bytes).");
      assertThat(app.get("/query?q=%zz").send().status()).isEqualTo(400);
      assertThat(app.post("/form").form("a=%").send().status()).isEqualTo(400);
      assertThat(app.post("/json").body("application/json;charset=klingon", "{}").send().status())
          .isEqualTo(415);
      assertThat(
              app.post("/file").body("multipart/form-data; boundary=b", "--b\r\n").send().status())
          .isEqualTo(400);
    }
  }

  @ParameterizedTest
  @EnumSource(TestServer.class)
  void aResolverBeanOfAnyNameSetsTheSize(TestServer server) {
    try (RunningApp app = server.start(Inbox.class, Polite.class, SmallFiles.class)) {
      assertThat(app.post("/file").file("file", "a", TEXT, new byte[1000]).send().status())
          .isEqualTo(413);
      assertThat(app.post("/polite?who=Ann").file("file", "a", TEXT, new byte[1000]).send())
          .hasToString("200 Ann, at most 1000");
    }
  }

  @ParameterizedTest
  @EnumSource(TestServer.class)
  void theServletsMultipartConfigSetsTheSize(TestServer server) {
    MultipartConfigElement config = new MultipartConfigElement("", 10, -1, 0);
    try (RunningApp app = server.deploy(Polite.class).multipartConfig(config).start()) {
      assertThat(app.post("/polite").file("file", "a", TEXT, new byte[10]).send())
          .hasToString("200 10");
      assertThat(app.post("/polite?who=Ann").file("file", "a", TEXT, new byte[11]).send())
          .hasToString("200 Ann, at most 10");
    }
  }
}
