package io.foyer.integration.resource;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Configuration;
import io.foyer.config.DefaultServletHandlerConfigurer;
import io.foyer.config.EnableWebMvc;
import io.foyer.config.ResourceHandlerRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(TestServer.class)
class StaticResourcesTest {
  private static final String MODIFIED = "Sun, 09 Sep 2001 01:46:40 GMT";

  @TempDir static Path root;
  private static RunningApp app;

  @Parameter TestServer server;

  @Configuration
  @EnableWebMvc
  static class Config implements WebMvcConfigurer {
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
      registry
          .addResourceHandler("/web/**")
          .addResourceLocations("/assets/")
          .setCachePeriod(60)
          .setEtagGenerator(resource -> "v1");
      registry.addResourceHandler("/bare/**").addResourceLocations("/assets");
      registry
          .addResourceHandler("/disk/**")
          .addResourceLocations("file:" + root.resolve("assets"));
      registry
          .addResourceHandler("/linked/**")
          .addResourceLocations("file:" + root.resolve("current") + "/");
      registry.addResourceHandler("/all/**").addResourceLocations("/", "file:" + root + "/");
      registry
          .addResourceHandler("/one/**", "/digits.txt")
          .addResourceLocations("/assets/digits.txt");
      registry
          .addResourceHandler("/webjars/**")
          .addResourceLocations("classpath:/META-INF/resources/webjars/");
    }

    @Override
    public void configureDefaultServletHandling(DefaultServletHandlerConfigurer configurer) {
      configurer.enable();
    }
  }

  @BeforeAll
  static void writeFiles() throws IOException {
    Path assets = Files.createDirectories(root.resolve("assets/sub")).getParent();
    Path digits = Files.writeString(assets.resolve("digits.txt"), "0123456789");
    Files.setLastModifiedTime(digits, FileTime.fromMillis(1_000_000_000_000L));
    Files.writeString(assets.resolve("sub/a b+c#d.css"), "p {}");
    Files.writeString(assets.resolve("empty.txt"), "");
    Files.writeString(assets.resolve("UPPER.JSP"), "secret");
    Files.createSymbolicLink(
        assets.resolve("page.txt"), Files.writeString(assets.resolve("page.jsp"), "secret"));
    Path secret =
        Files.writeString(
            Files.createDirectory(root.resolve("WEB-INF")).resolve("private.txt"), "secret");
    Files.createSymbolicLink(assets.resolve("out.txt"), secret);
    Files.createSymbolicLink(assets.resolve("door"), secret.getParent());
    Files.createSymbolicLink(assets.resolve("alias.txt"), digits);
    Files.createSymbolicLink(root.resolve("current"), assets);
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    String files =
        server == TestServer.JETTY
            ? "org.eclipse.jetty.ee11.servlet.DefaultServlet"
            : "org.apache.catalina.servlets.DefaultServlet";
    app =
        server
            .deploy(Config.class)
            .webRoot(root)
            .with(context -> context.addServlet("default", files))
            .start();
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  private static Reply range(String range) {
    return app.get("/web/digits.txt").header("Range", range).send();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/web/digits.txt",
        "/bare/digits.txt",
        "/disk/digits.txt",
        "/disk/alias.txt",
        "/linked/digits.txt",
        "/all/assets/digits.txt",
        "/one/digits.txt",
        "/digits.txt",
        "/assets/digits.txt"
      })
  void everyKindOfLocationServes(String path) {
    Reply reply = app.get(path).send();

    assertThat(reply).hasToString("200 0123456789");
    assertThat(reply.mediaType()).isEqualTo("text/plain");
    assertThat(reply.header("Last-Modified")).isEqualTo(MODIFIED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/web", "/disk"})
  void aNameIsDecodedOnce(String prefix) {
    assertThat(app.get(prefix + "/sub/a%20b+c%23d.css").send()).hasToString("200 p {}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/web/",
        "/web",
        "/web/sub",
        "/web/sub/",
        "/web/none.txt",
        "/one/empty.txt",
        "/webjars/sample",
        "/webjars/none/a.js"
      })
  void foldersAndAbsentFilesAreNotFound(String path) {
    assertThat(app.get(path).send().status()).isEqualTo(404);
  }

  /** An interceptor on the file's path, or on its extension, would not see such a request. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/web/digits.txt",
        "/disk/digits.txt",
        "/one/digits.txt",
        "/webjars/sample/1.2.3/sample.js",
        "/assets/digits.txt"
      })
  void aSuffixDoesNotMakeAnotherNameForAFile(String file) {
    for (String suffix : List.of("/", "//", "/;x", "%3Bx", "%3Fx", "%23x", "%20", ".")) {
      assertThat(app.get(file + suffix).send().status()).as(suffix).isIn(400, 404);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/web/", "/disk/", "/all/assets/", "/assets/"})
  void neitherSourcesNorPrivateFilesAreServed(String folder) {
    List<String> paths =
        new ArrayList<>(
            List.of(
                "UPPER.JSP",
                "page.jsp/",
                "page.jsp.",
                "page.jsp%20",
                "page.jsp%3Bx",
                "page.jsp::$DATA",
                "page.%256asp",
                "page.jsp%00",
                "../WEB-INF/private.txt",
                "%2e%2e/WEB-INF/private.txt",
                "%252e%252e/WEB-INF/private.txt",
                "..%5cWEB-INF/private.txt"));
    if (!folder.equals("/assets/")) { // There the container decides on links.
      paths.addAll(List.of("page.jsp", "page.txt", "out.txt", "door/private.txt"));
    }
    for (String path : paths) {
      Reply reply = app.get(folder + path).send();

      assertThat(reply.status()).as(path).isIn(400, 404);
      assertThat(reply.text()).as(path).doesNotContain("secret");
    }
  }

  @Test
  void aWebJarIsFoundWithAndWithoutItsVersion() {
    assertThat(app.get("/webjars/sample/1.2.3/sample.js").send()).hasToString("200 sample();\n");
    assertThat(app.get("/webjars/sample/sample.js").send()).hasToString("200 sample();\n");
  }

  @Test
  void aClientWithTheCurrentVersionGets304() {
    Reply byDate = app.get("/web/digits.txt").header("If-Modified-Since", MODIFIED).send();

    assertThat(byDate.status()).isEqualTo(304);
    assertThat(byDate.header("Cache-Control")).isEqualTo("max-age=60");
    assertThat(app.get("/web/digits.txt").header("If-None-Match", "\"v1\"").send().status())
        .isEqualTo(304);
    assertThat(
            app.get("/web/digits.txt")
                .header("If-None-Match", "\"a\",".repeat(101))
                .send()
                .status())
        .isEqualTo(400);
  }

  @Test
  void onlyReadingMethodsAreAllowed() {
    Reply post = app.post("/web/digits.txt").send();

    assertThat(post.status() + " " + post.header("Allow")).isEqualTo("405 GET, HEAD");
    assertThat(app.request("OPTIONS", "/web/digits.txt").send().header("Allow"))
        .isEqualTo("GET,HEAD,OPTIONS");
    assertThat(app.request("HEAD", "/web/digits.txt").send().header("Content-Length"))
        .isEqualTo("10");
    assertThat(app.get("/web/empty.txt").send().header("Content-Length")).isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({
    "bytes=2-4,234,bytes 2-4/10",
    "bytes=-3,789,bytes 7-9/10",
    "bytes=8-99,89,bytes 8-9/10"
  })
  void oneRangeIsSentAlone(String range, String body, String contentRange) {
    Reply reply = range(range);

    assertThat(reply).hasToString("206 " + body);
    assertThat(reply.header("Content-Range")).isEqualTo(contentRange);
  }

  @Test
  void severalRangesAreSentAsParts() {
    Reply reply = range("bytes=8-,0-1");
    String boundary =
        reply.header("Content-Type").replaceFirst("multipart/byteranges; ?boundary=", "");
    String type = app.get("/web/digits.txt").send().header("Content-Type");

    assertThat(reply.text().replace(boundary, "B").replace(type, "T").replace("\r\n", "|"))
        .isEqualTo(
            "|--B|Content-Type: T|Content-Range: bytes 8-9/10||89|--B|Content-Type: T|Content-Range: bytes 0-1/10||01|--B--");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"bytes=10-", "bytes=5-2", "bytes=-0", "bytes=", "lines=1-2", "bytes=0-,0-"})
  void aRangeThatCannotBeServedIs416AndNotCached(String range) {
    Reply reply = range(range);

    assertThat(reply.status()).isEqualTo(416);
    assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
    assertThat(reply.header("Content-Range")).isEqualTo("bytes */10");
  }

  @Test
  void tooManyRangesNameTheLimit() {
    assertThat(range("bytes=" + "0-0,".repeat(17)))
        .hasToString("416 More than 16 ranges in the Range header (foyer.limits.range-entries).");
  }

  @Test
  void aRangeForAnotherVersionGetsTheWholeFile() {
    assertThat(
            app.get("/web/digits.txt")
                .header("Range", "bytes=0-0")
                .header("If-Range", "\"v0\"")
                .send())
        .hasToString("200 0123456789");
    assertThat(
            app.get("/web/digits.txt")
                .header("Range", "bytes=0-0")
                .header("If-Range", MODIFIED)
                .send())
        .hasToString("206 0");
  }
}
