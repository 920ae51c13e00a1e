package io.foyer.dispatch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FlashMapTest {
  /** {@link #sample} as version 1 stores it. Sessions hold these bytes across an upgrade. */
  private static final String STORED =
      "rO0ABXNyACFpby5mb3llci5kaXNwYXRjaC5GbGFzaE1hcCRTdG9yZWQAAAAAAAAAAQMAAHhwdwkBAAADo1KUQAB0AAkvYXBwL2RvbmV3AQF0AAN0YWJ0AAEydwIAAXQABG5vdGV0AAVzYXZlZHcBAHg=";

  private static FlashMap sample() {
    FlashMap flash = new FlashMap().addTargetRequestParam("tab", "2");
    flash.setTargetRequestPath("/app/done");
    flash.setExpirationTime(4_000_000_000_000L);
    flash.put("note", "saved");
    return flash;
  }

  private static FlashMap read(byte[] bytes) throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (FlashMap) in.readObject();
    }
  }

  @Test
  void theStoredFormStaysTheSame() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sample());
    }
    assertThat(Base64.getEncoder().encodeToString(bytes.toByteArray())).isEqualTo(STORED);
  }

  @Test
  void storedBytesGiveAttributesTargetAndExpiry() throws Exception {
    FlashMap flash = read(Base64.getDecoder().decode(STORED));

    assertThat((Map<String, Object>) flash).isEqualTo(Map.of("note", "saved"));
    assertThat(flash.getTargetRequestPath()).isEqualTo("/app/done");
    assertThat(flash.getTargetRequestParams().get("tab")).containsExactly("2");
    assertThat(flash.getExpirationTime()).isEqualTo(4_000_000_000_000L);
  }

  @Test
  void anotherVersionReadsAsExpired() throws Exception {
    byte[] bytes = Base64.getDecoder().decode(STORED);
    int version = new String(bytes, ISO_8859_1).indexOf("xpw") + 4;
    bytes[version] = 2;

    assertThat(read(bytes).isExpired()).isTrue();
  }
}
