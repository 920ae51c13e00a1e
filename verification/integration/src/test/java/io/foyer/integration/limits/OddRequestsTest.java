package io.foyer.integration.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.CookieValue;
import io.foyer.annotation.CrossOrigin;
import io.foyer.annotation.MatrixVariable;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestHeader;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.ResourceHandlerRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.ServletUriComponentsBuilder;
import io.foyer.http.MultipartFile;
import io.foyer.http.RequestEntity;
import io.foyer.http.ResponseEntity;
import io.foyer.i18n.CookieLocaleResolver;
import io.foyer.i18n.LocaleChangeInterceptor;
import io.foyer.integration.Call;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.io.ByteArrayResource;
import io.foyer.io.Resource;
import io.foyer.view.RedirectAttributes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random nonsense in every part of a request is served or refused, and is never a 500. */
class OddRequestsTest {
  private static final int ROUNDS = Integer.getInteger("odd.rounds", 600);
  private static final List<String> PATHS =
      List.of(
          "/values/", "/form", "/json", "/text", "/upload", "/file", "/link/", "/go/", "/webjars/");
  private static final List<String> HEADERS =
      List.of(
          "Accept",
          "Accept-Language",
          "Content-Type",
          "Cookie",
          "Range",
          "If-Range",
          "If-Match",
          "If-None-Match",
          "If-Modified-Since",
          "Origin",
          "Access-Control-Request-Method",
          "Access-Control-Request-Headers",
          "X-When");
  private static final List<String> NAMES =
      List.of(
          "n",
          "day",
          "tags",
          "unit",
          "locale",
          "extras[a]",
          "tags[1]",
          "_tags",
          "!n",
          "class.name",
          "file");
  private static final List<String> PIECES =
      List.of(
          "",
          "a",
          "0",
          "-1",
          "1e999999999",
          "99999999999999999999",
          "2026-02-30",
          "*",
          "*/*",
          "/",
          "..",
          ";",
          ",",
          "=",
          "\"",
          "\\",
          "%",
          "%00",
          "%0d%0a",
          "%ff",
          "%7B",
          "%C3%A9",
          "{",
          "}",
          "[",
          "]",
          "'",
          ":",
          "_",
          "-",
          "é",
          "text/plain",
          "application/json",
          "multipart/form-data",
          ";charset=",
          ";q=",
          ";boundary=",
          "utf-16",
          "ISO-2022-CN",
          "bytes=",
          "0-",
          "W/",
          "http://",
          "language=",
          "n=",
          "null",
          "sample/",
          "GET");

  private final Random random = new Random(6);

  public record Order(
      int n, LocalDate day, List<String> tags, TimeUnit unit, Map<String, BigDecimal> extras) {}

  @CrossOrigin
  @RestController
  static class Api implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(new LocaleChangeInterceptor());
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
      registry
          .addResourceHandler("/webjars/**")
          .addResourceLocations("classpath:/META-INF/resources/webjars/");
    }

    @RequestMapping("/values/{id}")
    String values(
        @PathVariable String id,
        @MatrixVariable Map<String, String> matrix,
        @RequestParam Optional<BigDecimal> n,
        @RequestParam Optional<LocalDate> day,
        @RequestHeader("X-When") Optional<Date> when,
        @CookieValue("n") Optional<Integer> cookie,
        Locale locale) {
      return id + matrix + n + day + when + cookie + locale;
    }

    @RequestMapping("/form")
    Order form(Order order) {
      return order;
    }

    @RequestMapping("/json")
    Order json(@RequestBody Order order) {
      return order;
    }

    @RequestMapping("/text")
    String text(RequestEntity<String> request) {
      return request.getUrl() + request.getBody();
    }

    @RequestMapping("/upload")
    String upload(MultipartFile file) {
      return file == null ? "none" : file.getOriginalFilename();
    }

    @RequestMapping("/file")
    ResponseEntity<Resource> file() {
      return ResponseEntity.ok().eTag("a").lastModified(0).body(new ByteArrayResource(new byte[9]));
    }

    @RequestMapping("/link/*")
    String link() {
      return ServletUriComponentsBuilder.fromCurrentRequest().toUriString();
    }

    @RequestMapping("/go/{id}")
    ModelAndView go(@RequestParam Optional<String> n, RedirectAttributes redirect) {
      redirect.addAttribute("n", n.orElse(""));
      return new ModelAndView("redirect:/values/{id}");
    }
  }

  @ParameterizedTest
  @EnumSource(TestServer.class)
  void noRequestIsTheServersFault(TestServer server) {
    Set<Integer> statuses = new TreeSet<>();
    List<String> failures = new ArrayList<>();
    try (RunningApp app = server.start(Api.class, CookieLocaleResolver.class)) {
      for (int round = 0; round < ROUNDS; round++) {
        String path = pick(PATHS);
        String target =
            path + (path.endsWith("/") ? "a" + sometimes(text()) : "") + sometimes("?" + field());
        String header = pick(HEADERS);
        String value = text();
        String content = text();
        Call call = app.request(pick(List.of("GET", "POST", "PUT", "HEAD", "OPTIONS")), target);
        switch (random.nextInt(5)) {
          case 0 -> call.form(field() + "&" + field());
          case 1 -> call.json("{\"" + pick(NAMES) + "\":\"" + content + "\"}");
          case 2 -> call.file("file", content, text(), content);
          case 3 -> call.body("text/plain" + content, content);
          default -> {}
        }
        int status = call.header(header, value).send().status();
        statuses.add(status);
        if (status >= 500) {
          failures.add(
              String.join(" | ", "round " + round, target, header + ": " + value, content));
        }
      }
    }
    assertThat(failures).isEmpty();
    assertThat(statuses).contains(200, 302, 400, 404, 415);
  }

  @Test
  void aHeaderThatJettyFindsMalformedOnlyDuringRenderingIsA400() {
    try (RunningApp app = TestServer.JETTY.start(Api.class)) {
      Reply reply = app.get("/go/a").header("Accept-Language", "\"").send();

      assertThat(reply.status()).isEqualTo(400);
      assertThat(reply.text()).contains("A header, the query string or the body is malformed.");
    }
  }

  private String field() {
    return pick(NAMES) + sometimes(text()) + "=" + text();
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(4); i >= 0; i--) {
      text.append(pick(PIECES));
    }
    return text.toString();
  }

  private String sometimes(String text) {
    return random.nextInt(3) == 0 ? text : "";
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
