package io.foyer.message.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyFilesTest {

  private static Properties read(byte[] bytes, Charset declared) throws IOException {
    return PropertyFiles.read(new ByteArrayInputStream(bytes), "m.properties", declared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsRecognisedWithOrWithoutAMark(String name) throws IOException {
    Charset charset = Charset.forName(name);
    assertThat(read("a=é文\r\nb=2".getBytes(charset), null)).isEqualTo(Map.of("a", "é文", "b", "2"));
    assertThat(read("\uFEFFa=é文".getBytes(charset), StandardCharsets.ISO_8859_1))
        .isEqualTo(Map.of("a", "é文"));
  }

  @Test
  void whatIsNotUtf8IsLatin1UnlessDeclaredOtherwise() throws IOException {
    assertThat(read("a=é€".getBytes(Charset.forName("windows-1252")), null))
        .isEqualTo(Map.of("a", "é€"));
    assertThat(read("a=中文".getBytes(Charset.forName("GBK")), Charset.forName("GBK")))
        .isEqualTo(Map.of("a", "中文"));
  }

  @Test
  void oneStrayByteLeavesTheRestOfAUtf8FileIntact() throws IOException {
    byte[] bytes = "a=?文".getBytes(StandardCharsets.UTF_8);
    bytes[2] = (byte) 0xE9;
    assertThat(read(bytes, null)).isEqualTo(Map.of("a", "é文"));
  }

  @Test
  void aFileThatBreaksItsDeclaredEncodingIsNamedWithTheLine() {
    assertThatThrownBy(
            () -> read("a=1\nb=é!".getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
        .hasMessage(
            "m.properties is not valid UTF-8 at line 2. Save it as UTF-8, or declare its real encoding.");
  }

  @Test
  void aWindowsPathThatLooksLikeAnEscapeIsExplained() {
    assertThatThrownBy(() -> read("dir=C:\\users".getBytes(StandardCharsets.UTF_8), null))
        .hasMessage(
            "m.properties has a \\u without four hexadecimal digits after it. Write \\\\ for a backslash.");
  }
}
