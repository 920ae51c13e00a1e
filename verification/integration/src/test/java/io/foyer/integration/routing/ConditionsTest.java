package io.foyer.integration.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PatchMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestMethod;
import io.foyer.annotation.RestController;
import io.foyer.core.AliasFor;
import io.foyer.integration.Call;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What a client is told when a path has routes and none takes its request. */
@ParameterizedClass
@EnumSource(TestServer.class)
class ConditionsTest {
  private static RunningApp app;

  @Parameter TestServer server;

  interface Contract {
    @GetMapping("/contract")
    String contract();
  }

  @Retention(RetentionPolicy.RUNTIME)
  @RequestMapping(method = RequestMethod.GET, produces = "text/csv")
  @interface CsvMapping {
    @AliasFor(annotation = RequestMapping.class, attribute = "path")
    String value();
  }

  @RestController
  @RequestMapping("/${area:shop}")
  static class Shop implements Contract {
    @Override
    public String contract() {
      return "kept";
    }

    @CsvMapping("/export")
    String export() {
      return "a,b";
    }

    @PatchMapping(
        path = "/all",
        params = "a",
        headers = "X-Key",
        consumes = "text/plain",
        produces = "text/csv")
    String all() {
      return "all";
    }

    @PostMapping(path = "/optional", consumes = "text/plain")
    String optional(@RequestBody(required = false) String body) {
      return "got " + body;
    }

    @RequestMapping("/any")
    String any() {
      return "any";
    }

    @GetMapping(path = "/legacy", headers = "Accept=application/json")
    String legacy() {
      return "{}";
    }

    @PostMapping(path = "/form", params = "save")
    String save() {
      return "saved";
    }

    @PostMapping(path = "/form", params = "cancel")
    String cancel() {
      return "cancelled";
    }

    @GetMapping("/code/{digits:\\d+}")
    String digits() {
      return "digits";
    }

    @GetMapping("/code/{hex:[0-9a-f]+}")
    String hex() {
      return "hex";
    }

    @GetMapping("/code/{other}")
    String other() {
      return "other";
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app = server.start(Shop.class);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  @Test
  void mappingsAreFoundOnInterfacesAndComposedAnnotations() {
    assertThat(app.get("/shop/contract").send()).hasToString("200 kept");
    assertThat(app.get("/shop/export").send().mediaType()).isEqualTo("text/csv");
  }

  @Test
  void theFirstConditionThatFailsGivesTheStatus() {
    Reply wrongMethod = app.get("/shop/all").send();
    assertThat(wrongMethod.status()).isEqualTo(405);
    assertThat(wrongMethod.header("Allow")).isEqualTo("PATCH");
    assertThat(wrongMethod.mediaType()).isEqualTo("application/problem+json");
    assertThat(app.patch("/shop/all").json("{}").header("Accept", "a/b").send().status())
        .isEqualTo(415);
    assertThat(text("/shop/all").header("Accept", "a/b").send().status()).isEqualTo(406);
    assertThat(text("/shop/all").send().status()).isEqualTo(400);
    assertThat(text("/shop/all?a").send().status()).isEqualTo(404);
    assertThat(text("/shop/all?a").header("X-Key", "k").send()).hasToString("200 all");
  }

  @Test
  void malformedMediaTypesAreTheClientsMistake() {
    assertThat(app.patch("/shop/all").body("nonsense", "x").send().status()).isEqualTo(415);
    assertThat(app.get("/shop/export").header("Accept", "nonsense").send().status()).isEqualTo(406);
  }

  @Test
  void optionsListsTheMethodsWithoutCallingAHandler() {
    Reply patch = app.request("OPTIONS", "/shop/all").send();
    assertThat(patch.header("Allow")).isEqualTo("PATCH,OPTIONS");
    assertThat(patch.header("Accept-Patch")).isEqualTo("text/plain");
    Reply any = app.request("OPTIONS", "/shop/any").send();
    assertThat(any).hasToString("200 ");
    assertThat(any.header("Allow")).isEqualTo("GET,HEAD,POST,PUT,PATCH,DELETE,OPTIONS,QUERY");
  }

  @Test
  void getAnswersHead() {
    assertThat(app.request("HEAD", "/shop/contract").send().header("Content-Length"))
        .isEqualTo("4");
  }

  @Test
  void anOptionalBodyThatIsAbsentNeedsNoType() {
    assertThat(app.post("/shop/optional").send()).hasToString("200 got null");
    assertThat(app.post("/shop/optional").json("{}").send().status()).isEqualTo(415);
  }

  @Test
  void aConditionOnAcceptMeansProduces() {
    assertThat(app.get("/shop/legacy").send().mediaType()).isEqualTo("application/json");
    assertThat(app.get("/shop/legacy").header("Accept", "text/html").send().status())
        .isEqualTo(406);
  }

  @Test
  void askingForTwoThingsAtOnceIsA400() {
    assertThat(app.post("/shop/form").form("cancel=").send()).hasToString("200 cancelled");
    Reply both = app.post("/shop/form").form("save=&cancel=").send();
    assertThat(both.status()).isEqualTo(400);
    assertThat(both.text())
        .contains("The request meets the conditions of two handlers at once: [cancel] and [save].");
  }

  @Test
  void twoRegularExpressionsThatBothMatchAreA500ThatShowsNothing() {
    assertThat(app.get("/shop/code/ff").send()).hasToString("200 hex");
    assertThat(app.get("/shop/code/zz").send()).hasToString("200 other");
    Reply both = app.get("/shop/code/7").send();
    assertThat(both.status()).isEqualTo(500);
    assertThat(both.text()).doesNotContain("Shop", "hex");
  }

  private static Call text(String path) {
    return app.patch(path).body("text/plain", "x");
  }
}
