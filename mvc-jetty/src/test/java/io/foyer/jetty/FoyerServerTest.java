package io.foyer.jetty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.DispatcherServlet;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.core.StartupException;
import io.foyer.jetty.app.Greeter;
import io.foyer.jetty.app.Start;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.jetty.ee11.webapp.MetaInfConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoyerServerTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private static final String WEB_XML =
      """
      <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
        <servlet>
          <servlet-name>app</servlet-name>
          <servlet-class>io.foyer.DispatcherServlet</servlet-class>
          <init-param><param-name>basePackage</param-name><param-value>io.foyer.jetty.app</param-value></init-param>
          <load-on-startup>1</load-on-startup>
        </servlet>
        <servlet-mapping><servlet-name>app</servlet-name><url-pattern>/do/*</url-pattern></servlet-mapping>
      </web-app>""";

  @Controller
  static class Wrong {
    @GetMapping("/{id}")
    String show(@PathVariable String di) {
      return di;
    }
  }

  @TempDir Path root;

  private static HttpResponse<String> fetch(FoyerServer server, String path) {
    return CLIENT
        .sendAsync(
            HttpRequest.newBuilder(server.url().resolve(path)).build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }

  private static FoyerServer start(FoyerServer.Builder builder) {
    return builder.port(0).stopTimeout(Duration.ZERO).start();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.writeString(root.resolve(path), text);
  }

  @Test
  void aPackageIsServedOnLoopbackWithItsSettingsAndFilters() {
    Filter marking =
        (request, response, chain) -> {
          ((HttpServletResponse) response).setHeader("Mark", "x");
          chain.doFilter(request, response);
        };
    try (var server =
        start(
            FoyerServer.scanning("io.foyer.jetty.app")
                .contextPath("/shop")
                .setting("greeting", "Hi")
                .filter(marking))) {
      assertThat(server.url()).hasToString("http://127.0.0.1:" + server.port() + "/shop/");
      var response = fetch(server, "greet");
      assertThat(response.body()).isEqualTo("Hi");
      assertThat(response.headers().map()).containsKey("mark").doesNotContainKey("server");
      assertThat(response.headers().firstValue("Set-Cookie").orElseThrow())
          .contains("HttpOnly", "SameSite=Lax");
    }
  }

  @Test
  void aJspOnTheClassPathFindsTagLibrariesInJarsAndFolders() {
    try (var server = start(FoyerServer.configuredBy(Greeter.class))) {
      assertThat(fetch(server, "page").body().strip()).isEqualTo("&lt;Ada&gt; 7");
      assertThat(fetch(server, "WEB-INF/page.jsp").statusCode()).isEqualTo(404);
    }
  }

  @Test
  void aFolderIsDeployedWithoutListings() throws IOException {
    write("WEB-INF/web.xml", WEB_XML);
    write("css/site.css", "p{}");
    try (var server = start(FoyerServer.deploying(root))) {
      assertThat(fetch(server, "do/greet").body()).isEqualTo("Hello");
      assertThat(fetch(server, "css/site.css").body()).isEqualTo("p{}");
      assertThat(fetch(server, "css/").statusCode()).isEqualTo(403);
    }
  }

  @Test
  void anInitializerIsFoundThoughItsBaseClassIsInAJarThatNobodyScans() throws IOException {
    Path copy = root.resolve("WEB-INF/classes/io/foyer/jetty/app/Start.class");
    Files.createDirectories(copy.getParent());
    try (var original = Start.class.getResourceAsStream("Start.class")) {
      Files.copy(original, copy);
    }
    try (var server =
        start(
            FoyerServer.deploying(root)
                .customize(
                    app -> app.removeAttribute(MetaInfConfiguration.CONTAINER_JAR_PATTERN)))) {
      assertThat(fetch(server, "greet").body()).isEqualTo("Hello");
    }
  }

  @Test
  void aFolderThatIsYetToBeCreatedHasARealPathWithinTheRoot() throws IOException {
    var context = new AtomicReference<ServletContext>();
    String upload = root.toRealPath().resolve("upload").toString();
    try (var server =
        start(FoyerServer.deploying(root).customize(app -> context.set(app.getServletContext())))) {
      assertThat(server.port()).isPositive();
      assertThat(context.get().getRealPath("upload")).isEqualTo(upload);
      assertThat(context.get().getRealPath("/upload/"))
          .isEqualTo(upload + root.getFileSystem().getSeparator());
      assertThat(context.get().getRealPath("/../upload")).isNull();
    }
  }

  @Test
  void aWarIsDeployed() throws IOException {
    Path war = root.resolve("app.war");
    try (var zip = new ZipOutputStream(Files.newOutputStream(war))) {
      zip.putNextEntry(new ZipEntry("WEB-INF/web.xml"));
      zip.write(WEB_XML.getBytes(UTF_8));
    }
    try (var server = start(CommandLine.read(war.toString(), "--context-path", "/w"))) {
      assertThat(fetch(server, "/w/do/greet").body()).isEqualTo("Hello");
    }
  }

  @Test
  void theDefaultServletNeverSendsAJspsSource() throws IOException {
    write("file/a.jsp", "<%-- source --%>");
    write("file/a.txt", "text");
    try (var server =
        start(FoyerServer.configuredBy(Greeter.class).documentRoot(root).mappings("/*"))) {
      assertThat(fetch(server, "file/a.txt").body()).isEqualTo("text");
      assertThat(fetch(server, "file/a.jsp").statusCode()).isEqualTo(404);
    }
  }

  @Test
  void aFailureShowsNothingInternal() {
    try (var server = start(FoyerServer.configuredBy(Greeter.class))) {
      var response = fetch(server, "broken");
      assertThat(response.statusCode()).isEqualTo(500);
      assertThat(response.body()).doesNotContain("secret", "Greeter", "Jetty");
    }
  }

  @Test
  void errorPagesAreChosenByStatusOrException() {
    try (var server =
        start(
            FoyerServer.configuredBy(Greeter.class)
                .errorPage(404, "/greet")
                .errorPage(IllegalStateException.class, "/greet"))) {
      assertThat(fetch(server, "nowhere").body()).isEqualTo("Hello");
      assertThat(fetch(server, "broken").body()).isEqualTo("Hello");
    }
  }

  @Test
  void errorPagesAreShownForEveryMethod() throws Exception {
    write("missing.jsp", "Not here");
    try (var server =
        start(
            FoyerServer.configuredBy(Greeter.class)
                .documentRoot(root)
                .errorPage(404, "/missing.jsp"))) {
      for (String method : new String[] {"PUT", "PATCH", "DELETE"}) {
        var request =
            HttpRequest.newBuilder(server.url().resolve("nowhere"))
                .method(method, HttpRequest.BodyPublishers.noBody());
        var response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(method).isEqualTo(404);
        assertThat(response.body()).as(method).isEqualTo("Not here");
      }
    }
  }

  @Test
  void stoppingLetsARequestFinishBeforeBeansAreDestroyed() throws Exception {
    var context = new AnnotationConfigWebApplicationContext();
    context.register(Greeter.class);
    var jetty = new AtomicReference<org.eclipse.jetty.server.Server>();
    var server =
        FoyerServer.serving(new DispatcherServlet(context))
            .port(0)
            .customize(webapp -> jetty.set(webapp.getServer()))
            .start();
    Greeter greeter = context.getBean(Greeter.class);
    var answer = new FutureTask<>(() -> fetch(server, "slow"));
    new Thread(answer).start();
    greeter.entered.await();
    new Thread(server::close).start();
    while (!jetty.get().isStopping()) {
      Thread.sleep(5);
    }
    greeter.release.countDown();
    assertThat(answer.get().body()).isEqualTo("finished");
    server.join();
    while (!jetty.get().isStopped()) {
      Thread.sleep(5);
    }
    assertThat(greeter.destroyed).isTrue();
  }

  @Test
  void theStartUpReportIsTheExceptionAndThePortIsFreed() throws IOException {
    int port;
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    assertThatThrownBy(() -> FoyerServer.configuredBy(Wrong.class).port(port).start())
        .isInstanceOf(StartupException.class)
        .hasMessageContaining("@PathVariable \"di\"");
    try (var taken = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(
              () -> FoyerServer.configuredBy(Greeter.class).port(taken.getLocalPort()).start())
          .hasMessage(
              "Cannot listen on 127.0.0.1:%d. Is the port in use, or the address not this machine's?",
              port);
    }
  }

  @Test
  void slipsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FoyerServer.deploying(root.resolve("no")))
        .withMessage("There is no WAR or folder at " + root.resolve("no"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FoyerServer.deploying(root).contextPath("shop"))
        .withMessage("A context path looks like /shop, not \"shop\".");
    assertThatIllegalStateException()
        .isThrownBy(() -> FoyerServer.deploying(root).mappings("/"))
        .withMessage("A deployed webapp has its own mappings.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CommandLine.read(root.toString(), "--port", "x"))
        .withMessage("A port is a number, not \"x\".");
    assertThatIllegalArgumentException()
        .isThrownBy(CommandLine::read)
        .withMessageStartingWith("Usage: ");
  }
}
