package io.foyer.integration.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.CrossOrigin;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RestController;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.routing.MappedInterceptor;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a path is spelt, a request that reaches a handler has passed its interceptors. */
@ParameterizedClass
@EnumSource(TestServer.class)
class GuardsTest {
  @Parameter TestServer server;

  @RestController
  static class Pages {
    @RequestMapping("/admin")
    String admin() {
      return "secret";
    }

    @GetMapping("/files/{name}")
    String file(@PathVariable("name") String name) {
      return name.equals("private") ? "secret" : name;
    }

    @CrossOrigin("https://a.example")
    @GetMapping("/shared")
    String shared() {
      return "shared";
    }

    @GetMapping("/{site}/home")
    String home() {
      return "home";
    }
  }

  static class Refusal implements HandlerInterceptor {
    @Override
    public boolean preHandle(
        HttpServletRequest request, HttpServletResponse response, Object handler) {
      response.setStatus(401);
      return false;
    }
  }

  @Configuration
  static class Guards implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry
          .addInterceptor(new Refusal())
          .addPathPatterns("/admin", "/files/*")
          .excludePathPatterns("/**/*.css");
    }

    @Bean
    MappedInterceptor reportGuard() {
      return new MappedInterceptor(new String[] {"/report"}, new Refusal());
    }

    @Bean("/report")
    HttpRequestHandler report() {
      return (request, response) -> response.getWriter().write("secret");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"strict", "match", "redirect"})
  void noSpellingOfAPathPassesItsGuard(String trailingSlash) {
    try (RunningApp app = start(trailingSlash, "/app")) {
      for (String path : List.of("/admin", "/files/private", "/report")) {
        assertThat(app.get(path).send().status()).isEqualTo(401);
        String encoded = "/%" + Integer.toHexString(path.charAt(1)) + path.substring(2);
        for (String spelling :
            List.of(
                path + "/",
                path + "//",
                path + ";a.css",
                path + "/;a.css",
                path + "/.",
                path + "/./",
                "/" + path,
                "/x.css/.." + path,
                "/x.css/..;" + path,
                "/x.css/%2e%2e" + path,
                encoded,
                path + "%2f",
                path + "%00.css")) {
          assertThat(app.raw("GET", "/app" + spelling).send().status())
              .as(spelling)
              .isIn(308, 400, 401, 404);
        }
      }
      assertThat(app.get("/files/site.css").send()).hasToString("200 site.css");
    }
  }

  @Test
  void strictKeepsPathsWithAndWithoutASlashApart() {
    try (RunningApp app = start("strict", "/app")) {
      assertThat(app.get("/shared/").send().status()).isEqualTo(404);
    }
  }

  @Test
  void matchServesThePathWithoutItsSlashUnderTheSameRules() {
    try (RunningApp app = start("match", "/app")) {
      assertThat(app.get("/files/site.css/").send()).hasToString("200 site.css");
      assertThat(app.get("/admin/").send().status()).isEqualTo(401);
      assertThat(app.get("/report/").send().status()).isEqualTo(401);
      assertThat(app.get("/shared/").header("Origin", "https://b.example").send().status())
          .isEqualTo(403);
      assertThat(app.post("/shared/").send().status()).isEqualTo(405);
    }
  }

  @Test
  void redirectKeepsTheQueryAndTheEncoding() {
    try (RunningApp app = start("redirect", "/app")) {
      Reply reply = app.get("/files/a%20b/?q=%26").send();
      assertThat(reply.status()).isEqualTo(308);
      assertThat(reply.header("Location")).isEqualTo("/app/files/a%20b?q=%26");
      assertThat(
              app.get("/shared/")
                  .header("Origin", "https://a.example")
                  .send()
                  .header("Access-Control-Allow-Origin"))
          .isEqualTo("https://a.example");
      assertThat(app.get("/unknown/").send().status()).isEqualTo(404);
    }
  }

  @Test
  void redirectNeverLeavesTheOrigin() {
    try (RunningApp app = start("redirect", "")) {
      for (String target :
          List.of("//other.example/home/", "/.//other.example/home/", "/other.example/home/")) {
        assertThat(app.raw("GET", target).send().header("Location"))
            .as(target)
            .isIn(null, "/other.example/home");
      }
    }
  }

  private RunningApp start(String trailingSlash, String contextPath) {
    return server
        .deploy(Pages.class, Guards.class)
        .contextPath(contextPath)
        .initParam("foyer.trailing-slash", trailingSlash)
        .start();
  }
}
