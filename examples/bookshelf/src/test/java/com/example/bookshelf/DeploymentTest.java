package com.example.bookshelf;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.jetty.FoyerServer;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a container shows: web.xml, rendered pages, and the guards as they are wired. */
class DeploymentTest {
  private static FoyerServer server;
  private final HttpClient client =
      HttpClient.newBuilder().cookieHandler(new CookieManager()).build();

  @BeforeAll
  static void start(@TempDir Path database) {
    server = Bookshelf.start(database);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void showsASearchAsText() throws Exception {
    HttpResponse<String> page = fetch("?q=%22%3E%3Cb%3E");

    assertThat(page.body()).contains("No books for “&quot;&gt;&lt;b&gt;”").doesNotContain("\"><b>");
    assertThat(page.headers().firstValue("X-Content-Type-Options")).hasValue("nosniff");
  }

  @ParameterizedTest
  @ValueSource(strings = {"books/999", "static/none.css", "nowhere", "error"})
  void showsItsOwnErrorPageInTheVisitorsLanguage(String path) throws Exception {
    fetch("?lang=de");
    HttpResponse<String> page = fetch(path);

    assertThat(page.statusCode()).isEqualTo(404);
    assertThat(page.body()).contains("<h1>Das steht nicht in unserem Regal.</h1>");
  }

  @Test
  void refusesADeleteWithoutLogin() throws Exception {
    String token = tokenIn(fetch("login"));

    assertThat(locationOf(submit("manage/books/1/delete", "_csrf=" + token)))
        .isEqualTo("/shelf/login");
    assertThat(fetch("books/1").statusCode()).isEqualTo(200);
  }

  @Test
  void refusesADeleteWithoutTheCurrentToken() throws Exception {
    String beforeLogin = tokenIn(fetch("login"));
    assertThat(
            locationOf(
                submit(
                    "login", "name=zo%C3%AB&password=%3Cgr%C3%B6%C3%9Fer%3E&_csrf=" + beforeLogin)))
        .isEqualTo("/shelf/");

    for (String form : List.of("", "_csrf=", "_csrf=" + beforeLogin)) {
      HttpResponse<String> page = submit("manage/books/2/delete", form);
      assertThat(page.statusCode()).isEqualTo(403);
      assertThat(page.body()).contains("This form has expired.");
    }
    assertThat(fetch("manage/books/2/delete").statusCode()).isEqualTo(405);
    assertThat(fetch("books/2").statusCode()).isEqualTo(200);

    submit("manage/books/2/delete", "_csrf=" + tokenIn(fetch("books/2")));
    assertThat(fetch("books/2").statusCode()).isEqualTo(404);
  }

  private HttpResponse<String> fetch(String path) throws Exception {
    return send(to(path));
  }

  private HttpResponse<String> submit(String path, String form) throws Exception {
    return send(
        to(path)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  private static HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create(server.url() + path)).header("Accept-Language", "en");
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static String locationOf(HttpResponse<?> response) {
    return URI.create(response.headers().firstValue("Location").orElseThrow()).getPath();
  }

  private static String tokenIn(HttpResponse<String> page) {
    Matcher field = Pattern.compile("name=\"_csrf\" value=\"(.+?)\"").matcher(page.body());
    assertThat(field.find()).as("a token in %s", page.body()).isTrue();
    return field.group(1);
  }
}
