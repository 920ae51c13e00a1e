package io.foyer.cors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.http.HttpMethod;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorsConfigurationTest {
  private final CorsConfiguration rules = new CorsConfiguration();

  @Test
  void aNewConfigurationAllowsNoOriginAndNoHeader() {
    assertThat(rules.checkOrigin("https://a.example")).isNull();
    assertThat(rules.checkHeaders(List.of("X-A"))).isNull();
    assertThat(rules.checkHttpMethod(HttpMethod.HEAD))
        .containsExactly(HttpMethod.GET, HttpMethod.HEAD);
    assertThat(rules.checkHttpMethod(HttpMethod.POST)).isNull();
  }

  @Test
  void originsMayBeListedWithCommasAndIgnoreCaseAndALastSlash() {
    rules.addAllowedOrigin("https://A.example/, https://b.example");

    assertThat(rules.checkOrigin("https://a.example")).isEqualTo("https://a.example");
    assertThat(rules.checkOrigin("https://b.example")).isEqualTo("https://b.example");
    assertThat(rules.checkOrigin("https://b.example.other.example")).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      https://*.a.example         | https://x.y.a.example     | true
      https://*.a.example         | https://xa.example        | false
      https://*.a.example         | https://x.a.example:8443  | false
      https://*.a.example         | https://x.a.example.other | false
      https://*.example:[80, 81]  | https://a.example:81      | true
      https://*.example:[80,81]   | https://a.example:8       | false
      https://*.example:[80,81]   | https://a.example         | false
      http://localhost:[*]        | http://localhost          | true
      http://localhost:[*]        | http://localhost:3000     | true
      http://localhost:[*]        | http://localhost3000      | false
      http://[::1]:[*]            | http://[::1]:3000         | true
      *                           | https://a.example         | true
      """)
  void patternsMatchWholeOrigins(String pattern, String origin, boolean allowed) {
    rules.addAllowedOriginPattern(pattern);

    assertThat(rules.checkOrigin(origin)).isEqualTo(allowed ? origin : null);
  }

  @Test
  void defaultsGiveWayAndChosenListsAddUp() {
    rules.setAllowedOrigins(List.of("https://a.example"));
    rules.setMaxAge(9L);
    CorsConfiguration nearer = new CorsConfiguration();
    nearer.addAllowedOrigin("https://b.example");
    nearer.addAllowedMethod(HttpMethod.PUT);
    nearer.setMaxAge(Duration.ofSeconds(5));

    CorsConfiguration both = rules.applyPermitDefaultValues().combine(nearer);

    assertThat(both.getAllowedOrigins()).containsExactly("https://a.example", "https://b.example");
    assertThat(both.getAllowedMethods()).containsExactly("PUT");
    assertThat(both.getAllowedHeaders()).containsExactly("*");
    assertThat(both.getMaxAge()).isEqualTo(5);
    assertThat(rules.getAllowedOrigins()).containsExactly("https://a.example");
  }

  @Test
  void aPatternReplacesTheDefaultOfAnyOrigin() {
    CorsConfiguration patterned =
        new CorsConfiguration().setAllowedOriginPatterns(List.of("https://*.example"));

    assertThat(rules.applyPermitDefaultValues().combine(patterned).checkOrigin("http://other"))
        .isNull();
    assertThat(patterned.combine(rules).checkOrigin("http://other")).isNull();
  }

  @Test
  void credentialsForAnyOriginCannotBeRegistered() {
    rules.applyPermitDefaultValues().setAllowCredentials(true);

    assertThatThrownBy(
            () -> new UrlBasedCorsConfigurationSource().registerCorsConfiguration("/**", rules))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(
            "allowCredentials is true and any origin is allowed, so every site could act for your users. Name the origins, or give origin patterns.");
  }
}
