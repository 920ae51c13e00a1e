package io.foyer.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.http.UriComponents;
import io.foyer.http.UriComponentsBuilder;
import java.net.URI;
import java.util.Map;

/** A URI is refused or has a plain host, and a value never leaves its part of a template. */
class UriFuzzer {
  @FuzzTest
  void fuzz(byte[] data) {
    String text = new String(data, UTF_8);
    URI filled =
        UriComponentsBuilder.fromUriString("http://h/x{v}/b?q={v}#f{v}").build(Map.of("v", text));
    assertThat(filled.getRawPath().split("/", -1)).hasSize(3);
    assertThat(filled.getRawQuery()).doesNotContain("&", "+");
    assertThat(filled.getQuery()).isEqualTo("q=" + text);
    assertThat(filled.getFragment()).isEqualTo("f" + text);

    UriComponents uri;
    try {
      uri = UriComponentsBuilder.fromUriString(text).build();
    } catch (IllegalArgumentException refused) {
      return;
    }
    assertThat(String.valueOf(uri.getHost())).doesNotContain("@", "/", "\\", "?", "#");
    assertThat(uri.normalize().encode().toUriString())
        .matches("[!-~]*")
        .doesNotContain("\\", "\"", "<");
  }
}
