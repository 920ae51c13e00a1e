package com.example.bookshelf.domain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.bookshelf.Images;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverTest {
  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void findsTheFormatInTheBytes(String format) throws Exception {
    assertThat(Cover.of(Images.image(format, 2, 3)).format()).isEqualTo(format);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<svg xmlns='http://www.w3.org/2000/svg'/>",
        "<html><body>Hello</body></html>",
        "x",
        ""
      })
  void refusesOtherFiles(String text) {
    assertThatThrownBy(() -> Cover.of(text.getBytes(UTF_8)))
        .isInstanceOf(NotAnImageException.class);
  }

  @Test
  void refusesAFileThatOnlyStartsLikeAnImage() {
    assertThatThrownBy(() -> Cover.of(Arrays.copyOf(Images.png(), 60)))
        .hasMessage("The image is damaged.");
  }

  @Test
  void refusesTooManyPixels() {
    assertThatThrownBy(() -> Cover.of(Images.image("png", 1, Cover.MAX_SIDE + 1)))
        .hasMessage("The image has too many pixels.");
  }
}
