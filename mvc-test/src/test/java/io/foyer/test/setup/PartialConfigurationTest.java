package io.foyer.test.setup;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static io.foyer.test.setup.MockMvcBuilders.webAppContextSetup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.foyer.annotation.Configuration;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.core.StartupException;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.http.converter.StringHttpMessageConverter;
import io.foyer.test.MockMvc;
import io.foyer.validation.BindingResult;
import jakarta.servlet.ServletException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A standalone test may leave out what only the other methods of its controller need. */
class PartialConfigurationTest {
  interface Tenant {}

  record Isbn(int group, int title) {}

  enum Direction {
    UP
  }

  @RestController
  static class Needy {
    @GetMapping("/plain")
    String plain() {
      return "fine";
    }

    @GetMapping("/converter")
    String converter(@RequestParam int absent, @RequestParam Isbn isbn) {
      return "ran";
    }

    @GetMapping("/resolver")
    String resolver(Tenant tenant) {
      return "ran";
    }

    @GetMapping("/reader")
    String reader(@RequestBody Isbn isbn, BindingResult errors) {
      return "ran";
    }

    @GetMapping("/writer")
    Isbn writer() {
      return new Isbn(1, 2);
    }

    @GetMapping("/placeholder")
    String placeholder(@RequestParam(defaultValue = "${page.size}") int size) {
      return "ran";
    }

    @GetMapping("/default")
    String fallback(@RequestParam(defaultValue = "up") Direction direction) {
      return "ran";
    }
  }

  @Configuration
  static class TextOnly implements WebMvcConfigurer {
    @Override
    public void configureMessageConverters(List<HttpMessageConverter<?>> converters) {
      converters.add(new StringHttpMessageConverter());
    }
  }

  @RestController
  static class Wrong {
    @GetMapping("/a/{id}")
    String misspelt(@PathVariable String di) {
      return di;
    }

    @GetMapping("/b")
    int unreadable(@RequestParam(defaultValue = "many") int size) {
      return size;
    }

    @GetMapping("/c")
    String needy(Tenant tenant) {
      return "ran";
    }
  }

  private final MockMvc mvc =
      standaloneSetup(new Needy()).setMessageConverters(new StringHttpMessageConverter()).build();

  @Test
  void theRouteUnderTestWorks() throws Exception {
    mvc.perform(get("/plain")).andExpect(content().string("fine"));
  }

  @ParameterizedTest
  @CsvSource({
    "converter, converter",
    "resolver, resolver",
    "reader, reader",
    "writer, writer",
    "placeholder, placeholder",
    "default, fallback"
  })
  void anotherFailsWithWhatWouldHaveStoppedTheApplication(String path, String method) {
    var whole = new AnnotationConfigWebApplicationContext();
    whole.register(Needy.class, TextOnly.class);
    StartupException report =
        assertThrows(StartupException.class, webAppContextSetup(whole)::build);
    String problem =
        report.getProblems().stream()
            .filter(text -> text.contains("Needy." + method + " "))
            .findFirst()
            .orElseThrow();

    assertThatThrownBy(() -> mvc.perform(get("/" + path)))
        .isInstanceOf(ServletException.class)
        .rootCause()
        .hasMessage(problem);
  }

  @Test
  void trueMistakesStillFailTheBuild() {
    StartupException report =
        assertThrows(StartupException.class, standaloneSetup(new Wrong())::build);

    assertThat(report.getProblems())
        .satisfiesExactlyInAnyOrder(
            problem -> assertThat(problem).contains("@PathVariable \"di\" is not in /a/{id}."),
            problem ->
                assertThat(problem)
                    .contains("has the default \"many\", which is not a valid int."));
  }
}
