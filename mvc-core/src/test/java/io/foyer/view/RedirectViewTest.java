package io.foyer.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RedirectViewTest {
  private static String target(String url, Map<String, Object> model) {
    HttpServletRequest request = mock(HttpServletRequest.class);
    when(request.getContextPath()).thenReturn("");
    return new RedirectView(url, true).createTargetUrl(new HashMap<>(model), request);
  }

  @Test
  void aVariableCannotLeaveItsPartOfTheUrl() {
    assertThat(target("/a/{v}?q={v}#{v}", Map.of("v", "x/y?z&=+#%41")))
        .isEqualTo("/a/x%2Fy%3Fz&=+%23%2541?q=x/y?z%26%3D%2B%23%2541#x/y?z%26%3D%2B%23%2541");
  }

  @Test
  void anEmptyVariableCannotMakeThePathAHost() {
    assertThat(target("/{empty}/other.example", Map.of("empty", ""))).isEqualTo("/other.example");
  }

  @Test
  void textJoinedToTheUrlIsEncodedOnlyWhereItMustBe() {
    assertThat(target("/find?q=文 {a}\r\n100%&r=%20", Map.of()))
        .isEqualTo("/find?q=%E6%96%87%20%7Ba%7D%0D%0A100%25&r=%20");
  }

  @Test
  void onlySimpleValuesJoinTheQuery() {
    assertThat(target("/a#top", Map.of("n", List.of(1, "b c"), "bean", new Object())))
        .isEqualTo("/a?n=1&n=b+c#top");
  }

  @Test
  void aPathVariableWithoutAValueIsNamed() {
    assertThatThrownBy(() -> target("/a/{id}", Map.of()))
        .hasMessage(
            "The redirect to /a/{id} has no value for {id}. Add it with RedirectAttributes.addAttribute.");
  }
}
