package io.foyer.i18n;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocaleResolversTest {
  private final HttpServletRequest request = mock(HttpServletRequest.class);

  @ParameterizedTest
  @CsvSource({
    "de,de",
    "de_AT,de-AT",
    "DE-at,de-AT",
    "en US,en-US",
    "zh_CN_#Hans,zh-Hans-CN",
    "sr__#Latn,sr-Latn",
    "d!e,",
    "../x,",
    "de_,",
    "x,"
  })
  void aLocaleIsReadInEitherNotation(String text, String tag) {
    assertThat(LocaleText.parse(text)).isEqualTo(tag == null ? null : Locale.forLanguageTag(tag));
  }

  @ParameterizedTest
  @CsvSource({"de-AT fr-FR,de", "de-AT de-CH,de-CH", "es fr-FR,fr-FR", "fr-CA,en", "'',en"})
  void theHeaderChoosesAmongSupportedLocales(String wanted, String chosen) {
    AcceptHeaderLocaleResolver resolver = new AcceptHeaderLocaleResolver();
    resolver.setSupportedLocales(
        List.of(Locale.GERMAN, Locale.forLanguageTag("de-CH"), Locale.FRANCE));
    resolver.setDefaultLocale(Locale.ENGLISH);
    when(request.getHeader("Accept-Language")).thenReturn(wanted);
    when(request.getLocales())
        .thenReturn(
            Collections.enumeration(
                Arrays.stream(wanted.split(" ")).map(Locale::forLanguageTag).toList()));

    assertThat(resolver.resolveLocale(request).toLanguageTag()).isEqualTo(chosen);
  }

  @Test
  void aFixedLocaleCannotBeChanged() {
    FixedLocaleResolver resolver = new FixedLocaleResolver(Locale.ITALY);

    assertThat(resolver.resolveLocale(request)).isEqualTo(Locale.ITALY);
    assertThatThrownBy(() -> resolver.setLocale(request, null, Locale.FRANCE))
        .hasMessage(
            "FixedLocaleResolver cannot remember a locale. Declare a SessionLocaleResolver or a CookieLocaleResolver as a bean.");
  }
}
