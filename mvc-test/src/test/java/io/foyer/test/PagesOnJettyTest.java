package io.foyer.test;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.forwardedUrl;
import static io.foyer.test.result.MockMvcResultMatchers.handler;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.result.MockMvcResultMatchers.xpath;
import static io.foyer.test.setup.MockMvcBuilders.webAppContextSetup;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.config.DefaultServletHandlerConfigurer;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.dispatch.ViewResolver;
import io.foyer.test.mock.MockServletContext;
import io.foyer.view.InternalResourceViewResolver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PagesOnJettyTest {
  private static MockMvc mvc;

  @Configuration
  static class Pages implements WebMvcConfigurer {
    @Bean
    ViewResolver viewResolver() {
      return new InternalResourceViewResolver("/WEB-INF/", ".jsp");
    }

    @Override
    public void configureDefaultServletHandling(DefaultServletHandlerConfigurer configurer) {
      configurer.enable();
    }
  }

  @BeforeAll
  static void start() {
    var context = new AnnotationConfigWebApplicationContext();
    context.setServletContext(new MockServletContext("classpath:site"));
    context.register(Pages.class, Shop.class);
    mvc = webAppContextSetup(context).onJetty().build();
  }

  @Test
  void theJspIsRenderedAndViewAndModelAreStillKnown() throws Exception {
    mvc.perform(get("/shelf"))
        .andExpectAll(
            status().isOk(),
            view().name("books"),
            model().attribute("count", 2),
            forwardedUrl("/WEB-INF/books.jsp"),
            xpath("//p").string("2 books on the shelf"));
  }

  @Test
  void aJspThatMisspellsAPropertyFailsTheTest() {
    assertThatThrownBy(() -> mvc.perform(post("/books").param("pages", "1")))
        .hasStackTraceContaining("titel");
  }

  @Test
  void errorPagesOfWebXmlAreShown() throws Exception {
    mvc.perform(get("/closed"))
        .andExpectAll(
            status().isForbidden(),
            handler().methodName("closed"),
            content().string(containsString("Sorry: 403")));
    mvc.perform(get("/unready"))
        .andExpectAll(
            status().isInternalServerError(), content().string(containsString("Sorry: 500")));
  }

  @Test
  void theDefaultServletServesFiles() throws Exception {
    mvc.perform(get("/robots.txt")).andExpect(content().string("User-agent: *\n"));
  }
}
