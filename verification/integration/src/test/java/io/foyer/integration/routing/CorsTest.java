package io.foyer.integration.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Configuration;
import io.foyer.annotation.CrossOrigin;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.PutMapping;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RestController;
import io.foyer.config.CorsRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.cors.CorsConfiguration;
import io.foyer.cors.CorsFilter;
import io.foyer.cors.UrlBasedCorsConfigurationSource;
import io.foyer.integration.Call;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestServer.class)
class CorsTest {
  private static final String FRIEND = "https://a.example";
  private static final String STRANGER = "https://z.example";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  private static RunningApp app;

  @Parameter TestServer server;

  @RestController
  static class Api {
    @CrossOrigin
    @RequestMapping("/open")
    String open() {
      return "open";
    }

    @GetMapping("/closed")
    String closed() {
      return "closed";
    }

    @CrossOrigin(
        origins = "${friend:https://a.example}",
        allowedHeaders = "X-A",
        exposedHeaders = "X-E",
        allowCredentials = "true",
        allowPrivateNetwork = "true")
    @PostMapping(path = "/import", consumes = "text/csv", headers = "X-A")
    String csv() {
      return "csv";
    }

    @PostMapping(path = "/import", consumes = "text/xml")
    String xml() {
      return "xml";
    }

    @CrossOrigin(origins = "https://b.example", maxAge = 5)
    @PutMapping("/global/both")
    String both() {
      return "both";
    }

    @GetMapping("/{area}/item")
    String item() {
      return "item";
    }
  }

  @Configuration
  static class Rules implements WebMvcConfigurer {
    @Override
    public void addCorsMappings(CorsRegistry registry) {
      registry.addMapping("/global/**").allowedOrigins(FRIEND).maxAge(9);
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app = server.start(Api.class, Rules.class);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @Test
  void aBareAnnotationAllowsAnyOriginTheSimpleMethods() {
    Reply reply = preflight(app, "/open", STRANGER, "GET").send();
    assertThat(reply).hasToString("200 ");
    assertThat(reply.header(ALLOW_ORIGIN)).isEqualTo("*");
    assertThat(reply.header("Access-Control-Allow-Methods")).isEqualTo("GET,HEAD,POST");
    assertThat(reply.header("Access-Control-Max-Age")).isEqualTo("1800");
    assertThat(preflight(app, "/open", STRANGER, "PUT").send())
        .hasToString("403 Invalid CORS request");
    assertThat(app.put("/open").header("Origin", STRANGER).send().status()).isEqualTo(403);
  }

  @Test
  void responsesVaryByOriginEvenWithoutOne() {
    assertThat(app.get("/open").send().headers("Vary"))
        .containsExactly(
            "Origin", "Access-Control-Request-Method", "Access-Control-Request-Headers");
    assertThat(app.get("/closed").send().header("Vary")).isNull();
  }

  @Test
  void theServersOwnOriginIsNotChecked() {
    Reply reply =
        app.put("/global/both")
            .header("Host", "shop.example")
            .header("Origin", "http://shop.example")
            .send();
    assertThat(reply).hasToString("200 both");
    assertThat(reply.header(ALLOW_ORIGIN)).isNull();
  }

  @Test
  void aMalformedOriginIsRefused() {
    assertThat(app.get("/open").header("Origin", "ht tp://[x").send().status()).isEqualTo(403);
  }

  @Test
  void withoutRulesAPreflightGetsNoLeaveAndCallsNoHandler() {
    Reply reply = preflight(app, "/closed", FRIEND, "GET").send();
    assertThat(reply).hasToString("200 ");
    assertThat(reply.header(ALLOW_ORIGIN)).isNull();
    assertThat(preflight(app, "/nowhere", FRIEND, "GET").send().status()).isEqualTo(404);
  }

  @Test
  void aPreflightIgnoresConditionsOnHeadersAndBodies() {
    Reply reply =
        preflight(app, "/import", FRIEND, "POST")
            .header("Access-Control-Request-Headers", "x-a, x-b")
            .header("Access-Control-Request-Private-Network", "true")
            .send();
    assertThat(reply.header(ALLOW_ORIGIN)).isEqualTo(FRIEND);
    assertThat(reply.header("Access-Control-Allow-Headers")).isEqualTo("x-a");
    assertThat(reply.header("Access-Control-Allow-Credentials")).isEqualTo("true");
    assertThat(reply.header("Access-Control-Allow-Private-Network")).isEqualTo("true");
    assertThat(reply.header("Access-Control-Expose-Headers")).isEqualTo("X-E");
    assertThat(
            app.post("/import")
                .body("text/xml", "<a/>")
                .header("Origin", FRIEND)
                .send()
                .header(ALLOW_ORIGIN))
        .isNull();
  }

  @Test
  void theAnnotationAddsToTheGlobalRules() {
    assertThat(
            preflight(app, "/global/both", FRIEND, "PUT").send().header("Access-Control-Max-Age"))
        .isEqualTo("5");
    assertThat(app.put("/global/both").header("Origin", "https://b.example").send())
        .hasToString("200 both");
    assertThat(app.put("/global/both").header("Origin", STRANGER).send().status()).isEqualTo(403);
  }

  @Test
  void globalRulesFollowThePathAndNotTheRoute() {
    assertThat(app.get("/global/item").header("Origin", FRIEND).send().header(ALLOW_ORIGIN))
        .isEqualTo(FRIEND);
    assertThat(app.get("/local/item").header("Origin", FRIEND).send().header(ALLOW_ORIGIN))
        .isNull();
  }

  @Test
  void theFilterAnswersPreflightsAndSeesTheCanonicalPath() {
    CorsConfiguration rules = new CorsConfiguration();
    rules.addAllowedOrigin(FRIEND);
    UrlBasedCorsConfigurationSource source = new UrlBasedCorsConfigurationSource();
    source.registerCorsConfiguration("/closed", rules);
    try (RunningApp filtered = server.deploy(Api.class).filter(new CorsFilter(source)).start()) {
      assertThat(preflight(filtered, "/closed", FRIEND, "GET").send().header(ALLOW_ORIGIN))
          .isEqualTo(FRIEND);
      assertThat(filtered.get("/closed").header("Origin", FRIEND).send()).hasToString("200 closed");
      assertThat(filtered.get("/%63losed;a").header("Origin", STRANGER).send().status())
          .isEqualTo(403);
      assertThat(filtered.get("/x/..;/closed").header("Origin", STRANGER).send().status())
          .isEqualTo(400);
    }
  }

  private static Call preflight(RunningApp target, String path, String origin, String method) {
    return target
        .request("OPTIONS", path)
        .header("Origin", origin)
        .header("Access-Control-Request-Method", method);
  }
}
