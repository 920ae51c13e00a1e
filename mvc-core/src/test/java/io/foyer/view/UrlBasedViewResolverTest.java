package io.foyer.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.dispatch.View;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlBasedViewResolverTest {
  private final InternalResourceViewResolver resolver =
      new InternalResourceViewResolver("/WEB-INF/", ".jsp");

  private View resolve(String name) throws Exception {
    return resolver.resolveViewName(name, Locale.ROOT);
  }

  @Test
  void viewsAreKeptUpToTheLimit() throws Exception {
    resolver.setCacheLimit(2);
    View first = resolve("a");
    assertThat(resolve("a"))
        .isSameAs(first)
        .hasToString("io.foyer.view.InternalResourceView [/WEB-INF/a.jsp]");

    resolve("b");
    resolve("c");
    assertThat(resolve("a")).isNotSameAs(first);
  }

  @ParameterizedTest
  @CsvSource({
    "admin/list,true",
    "userForm,true",
    "a-x-z,true",
    "exact,true",
    "exactly,false",
    "az,false",
    "Formal,false"
  })
  void viewNamesNarrowTheResolver(String name, boolean resolved) throws Exception {
    resolver.setViewNames("admin/*", "*Form", "a*x*z", "exact");

    assertThat(resolve(name) != null).isEqualTo(resolved);
  }

  @Test
  void aViewClassOfAnotherKindIsRefused() {
    assertThatThrownBy(() -> resolver.setViewClass(String.class))
        .hasMessage("The view class java.lang.String must extend AbstractUrlBasedView.");
  }
}
