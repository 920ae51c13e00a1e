package io.foyer.thymeleaf;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.dispatch.Model;
import io.foyer.test.MockMvc;
import io.foyer.test.mock.MockHttpServletResponse;
import io.foyer.test.mock.MockServletContext;
import io.foyer.test.setup.MockMvcBuilders;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

class ThymeleafViewResolverTest {
  @Controller
  static class Pages {
    @GetMapping("/show")
    String show(@RequestParam String view, Model model) {
      model.addAttribute("word", "文");
      return view;
    }
  }

  @Configuration
  static class ThreeBeans {
    @Bean
    SpringResourceTemplateResolver templates() {
      SpringResourceTemplateResolver templates = new SpringResourceTemplateResolver();
      templates.setPrefix("/WEB-INF/pages/");
      templates.setSuffix(".html");
      templates.setTemplateMode("HTML");
      return templates;
    }

    @Bean
    SpringTemplateEngine engine() {
      SpringTemplateEngine engine = new SpringTemplateEngine();
      engine.setTemplateResolver(templates());
      return engine;
    }

    @Bean
    ThymeleafViewResolver views() {
      ThymeleafViewResolver views = new ThymeleafViewResolver();
      views.setTemplateEngine(engine());
      views.setCharacterEncoding("UTF-16");
      views.addStaticVariable("site", "Shop");
      return views;
    }
  }

  private final ThymeleafViewResolver resolver = new ThymeleafViewResolver();

  private static MockHttpServletResponse show(MockMvc mvc, String view) throws Exception {
    return mvc.perform(get("/show").param("view", view)).andReturn().getResponse();
  }

  private MockHttpServletResponse show(String view) throws Exception {
    return show(
        MockMvcBuilders.standaloneSetup(new Pages()).setViewResolvers(resolver).build(), view);
  }

  @Test
  void templatesAreUtf8OnTheClassPathByDefault() throws Exception {
    MockHttpServletResponse response = show("page");

    assertThat(response.getContentType()).isEqualTo("text/html;charset=UTF-8");
    assertThat(response.getContentAsString()).isEqualTo("<h1>Grüße</h1><p>文</p>");
  }

  @Test
  void aViewNameCanSelectAFragment() throws Exception {
    assertThat(show("page :: part").getContentAsString()).isEqualTo("<p>文</p>");
  }

  @Test
  void aViewNameIsNeverEvaluated() {
    assertThatThrownBy(() -> show("__${'page'}__ :: part"))
        .hasStackTraceContaining("Tried [classpath:/templates/__${'page'}__.html]");
    assertThatThrownBy(() -> show("page :: ${'part'}"))
        .hasStackTraceContaining(
            "In the view name \"page :: ${'part'}\", only a fragment's name or a selector may follow \"::\". Put the fragment's parameters in the model.");
  }

  @Test
  void aMissingTemplateNamesThePathTried() {
    assertThatThrownBy(() -> show("absent"))
        .hasStackTraceContaining(
            "No view is named \"absent\". Tried [classpath:/templates/absent.html]");
  }

  @Test
  void aViewNameCannotLeaveThePrefix() {
    assertThatThrownBy(() -> show("../templates/page"))
        .hasStackTraceContaining("No view is named \"../templates/page\".");
  }

  @Test
  void redirectsAreNotTemplates() throws Exception {
    assertThat(show("redirect:/done").getRedirectedUrl()).isEqualTo("/done");
  }

  @Test
  void aPlainEngineGetsTheDialect() throws Exception {
    TemplateEngine engine = new TemplateEngine();
    resolver.setTemplateEngine(engine);

    assertThat(show("[[${absent ?: word}]] [[#{absent}]]").getContentAsString())
        .isEqualTo("文 ??absent_en??");
  }

  @Test
  void theThreeBeansServeTheWebApplicationsTemplatesAndRenderOutsideRequests() throws Exception {
    try (AnnotationConfigWebApplicationContext context =
        new AnnotationConfigWebApplicationContext()) {
      context.setServletContext(new MockServletContext("classpath:webapp"));
      context.register(ThreeBeans.class, Pages.class, Shop.class);
      context.refresh();
      MockHttpServletResponse response =
          show(MockMvcBuilders.webAppContextSetup(context).build(), "page");
      String mail =
          context
              .getBean(SpringTemplateEngine.class)
              .process("page", new Context(Locale.ENGLISH, Map.of("word", "Ann")));

      assertThat(response.getCharacterEncoding()).isEqualTo("UTF-16");
      assertThat(response.getContentAsString()).isEqualTo("<p>Hello, 文</p><i>Shop</i>");
      assertThat(mail).isEqualTo("<p>Hello, Ann</p><i></i>");
    }
  }
}
