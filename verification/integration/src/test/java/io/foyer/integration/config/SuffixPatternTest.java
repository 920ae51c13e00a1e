package io.foyer.integration.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RestController;
import io.foyer.config.PathMatchConfigurer;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import org.junit.jupiter.api.Test;

/** Applications from before Spring 5.3 leave the servlet's extension out of their routes. */
class SuffixPatternTest {
  @RestController
  static class Shop implements WebMvcConfigurer {
    @Override
    public void configurePathMatch(PathMatchConfigurer paths) {
      paths.setUseSuffixPatternMatch(true);
    }

    @GetMapping({"/list", "/old.do"})
    String list() {
      return "list";
    }

    @GetMapping("/item/{id}")
    String item(@PathVariable String id) {
      return id;
    }
  }

  @Test
  void routesAnswerUnderEachOfTheServletsExtensions() {
    try (RunningApp app = TestServer.JETTY.deploy(Shop.class).mapping("*.do", "*.action").start()) {
      assertThat(app.get("/list.do").send()).hasToString("200 list");
      assertThat(app.get("/list.action").send()).hasToString("200 list");
      assertThat(app.get("/old.do").send()).hasToString("200 list");
      assertThat(app.get("/item/7.do").send()).hasToString("200 7");
    }
  }

  @Test
  void aClientCannotChooseAnotherExtension() {
    try (RunningApp app = TestServer.JETTY.deploy(Shop.class).mapping("*.do", "/").start()) {
      assertThat(app.get("/list").send()).hasToString("200 list");
      assertThat(app.get("/item/7.do").send()).hasToString("200 7");
      assertThat(app.get("/list.bat").send().status()).isEqualTo(404);
    }
  }

  @Test
  void aServletWithoutAnExtensionDoesNotStart() {
    assertThatThrownBy(() -> TestServer.JETTY.start(Shop.class))
        .hasStackTraceContaining(
            "Suffix pattern matching adds only extensions that the servlet is mapped to, such as *.do, and it has none.");
  }
}
