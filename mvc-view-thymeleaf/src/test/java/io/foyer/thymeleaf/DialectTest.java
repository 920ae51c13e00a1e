package io.foyer.thymeleaf;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.test.MockMvc;
import io.foyer.test.context.SpringJUnitWebConfig;
import io.foyer.test.request.MockHttpServletRequestBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.templateresolver.StringTemplateResolver;

@SpringJUnitWebConfig({DialectTest.Views.class, Shop.class})
class DialectTest {
  @Autowired MockMvc mvc;

  @Configuration
  static class Views {
    @Bean
    ThymeleafViewResolver views() {
      SpringTemplateEngine engine = new SpringTemplateEngine();
      engine.setTemplateResolver(new StringTemplateResolver());
      ThymeleafViewResolver resolver = new ThymeleafViewResolver();
      resolver.setTemplateEngine(engine);
      return resolver;
    }
  }

  static Stream<Arguments> recorded() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/dialect-cases.txt"));
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).startsWith("?"))
        .mapToObj(i -> Arguments.of(lines.get(i).substring(1), lines.get(i + 1), lines.get(i + 2)));
  }

  private String render(String parameters, String template) throws Exception {
    MockHttpServletRequestBuilder request =
        get("/app/render").contextPath("/app").requestAttr("template", template);
    for (String parameter : parameters.split("&", -1)) {
      int equals = parameter.indexOf('=');
      if (equals > 0) {
        request.param(parameter.substring(0, equals), parameter.substring(equals + 1));
      }
    }
    return mvc.perform(request).andReturn().getResponse().getContentAsString();
  }

  @ParameterizedTest
  @MethodSource("recorded")
  void rendersWhatSpringRendered(String parameters, String template, String expected)
      throws Exception {
    assertThat(render(parameters, template)).isEqualTo(expected);
  }

  @Test
  void hiddenFieldsAreEscaped() throws Exception {
    assertThat(render("token=\"><b>", "<form th:action=\"a\"></form>"))
        .contains("name=\"_csrf\" value=\"&quot;&gt;&lt;b&gt;\"");
  }

  @Test
  void aLeadingLineBreakSurvivesInATextarea() throws Exception {
    assertThat(render("name=\nx", "<textarea th:field=\"${order.name}\"></textarea>"))
        .endsWith(">\n\nx</textarea>");
  }

  @Test
  void safeNavigationGuardsEveryKindOfStep() throws Exception {
    assertThat(
            render(
                "",
                "[[${absent?.[0]}]]|[[${absent?.![item]}]]|[[${lines?.?[count > 1]?.size()}]]|[[${lines?.get(zero)?.item}]]"))
        .isEqualTo("||1|tea");
  }

  @Test
  void ognlsOwnFormsStillWork() throws Exception {
    assertThat(
            render(
                "", "<p th:text=\"${@java.lang.Math@max(1, lines.{? count > 1}[0].count)}\"></p>"))
        .isEqualTo("<p>3</p>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <input th:field="*{name}">|"*{name}" needs an enclosing th:object, or the form ${object.property}.
      <input th:field="${ordre.name}">|The form needs an object named "ordre", but the model has none. Add it in the handler, or in a @ModelAttribute method.
      <input th:field="${order.nmae}">|io.foyer.thymeleaf.Shop$Order has no property "nmae". Did you mean "name"?
      <p th:field="${order.name}"></p>|th:field belongs on input, select or textarea, not on p.
      <input type="radio" th:field="${order.name}">|The radio for "name" needs a value or th:value attribute.
      <p th:errorclass="bad"></p>|th:errorclass needs a th:field or a name attribute on the same element.
      <p th:text="${lines.size(}"></p>|A ")" is missing in the expression lines.size(
      <p th:utext="${@special.item}"></p>|A bean cannot be called from this attribute: @special.item. Call it in th:with.
      """)
  void aMistakeInATemplateIsExplained(String template, String message) {
    assertThatThrownBy(() -> render("", template)).rootCause().hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p th:utext=\"${T(java.lang.Math).abs(1)}\"></p>",
        "<a th:href=\"${param.q}\"></a>",
        "<p th:text=\"${T(java.lang.Runtime).version()}\"></p>"
      })
  void thymeleafsRestrictionsStayInForce(String template) {
    assertThatThrownBy(() -> render("q=1", template)).hasStackTraceContaining("forbidden");
  }
}
