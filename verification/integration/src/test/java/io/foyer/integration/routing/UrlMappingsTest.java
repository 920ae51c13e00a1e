package io.foyer.integration.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.Scope;
import io.foyer.dispatch.HandlerMapping;
import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.routing.AbstractHandlerMapping;
import io.foyer.routing.MappedInterceptor;
import io.foyer.routing.SimpleUrlHandlerMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UrlMappingsTest {

  private static HttpRequestHandler says(String text) {
    return (request, response) ->
        response
            .getWriter()
            .write(
                text
                    + " "
                    + request.getAttribute(HandlerMapping.PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE));
  }

  static class Counter implements HttpRequestHandler {
    private int calls;

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      response.getWriter().write("call " + ++calls);
    }
  }

  static class ByHeader extends AbstractHandlerMapping {
    @Override
    protected Object getHandlerInternal(HttpServletRequest request) {
      return request.getHeader("X-Count") == null ? null : "counter";
    }
  }

  @Configuration
  static class Mappings {
    @Bean
    @Scope("prototype")
    Counter counter() {
      return new Counter();
    }

    @Bean({"named", "/named/*"})
    HttpRequestHandler named() {
      return says("named");
    }

    @Bean
    ByHeader byHeader() {
      ByHeader mapping = new ByHeader();
      mapping.setOrder(-1);
      return mapping;
    }

    @Bean
    SimpleUrlHandlerMapping urls() {
      SimpleUrlHandlerMapping mapping =
          new SimpleUrlHandlerMapping(
              Map.of("/docs/**", says("docs"), "docs/*.txt", says("text"), "/count", " counter "),
              10);
      mapping.setDefaultHandler(says("default"));
      mapping.setInterceptors(
          new MappedInterceptor(new String[] {"/closed/**"}, new GuardsTest.Refusal()));
      return mapping;
    }
  }

  @Test
  void handlersAreFoundByPatternNameAndCustomRule() {
    try (RunningApp app = TestServer.JETTY.start(Mappings.class)) {
      assertThat(app.get("/docs/a/b").send()).hasToString("200 docs a/b");
      assertThat(app.request("OPTIONS", "/docs/a.txt").send()).hasToString("200 text a.txt");
      assertThat(app.get("/named/x").send()).hasToString("200 named x");
      assertThat(app.get("/count").send()).hasToString("200 call 1");
      assertThat(app.get("/count").send()).hasToString("200 call 1");
      assertThat(app.get("/docs").header("X-Count", "1").send()).hasToString("200 call 1");
      assertThat(app.get("/other").send().text()).startsWith("default");
      assertThat(app.get("/closed/other").send().status()).isEqualTo(401);
    }
  }
}
