package io.foyer.util;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UtilitiesTest {

  @ParameterizedTest
  @CsvSource({
    "a/../../b,../b",
    "/a/./b/../,/a/",
    "file:../a,file:../a",
    "C:\\a\\..\\b,C:/b",
    "./,./",
    "a/..,''",
    "a//b,a//b",
    "/..,/..",
    "./a,a",
    "a/../,./"
  })
  void pathsAreCleaned(String path, String clean) {
    assertThat(StringUtils.cleanPath(path)).isEqualTo(clean);
  }

  @Test
  void anExtensionBelongsToTheLastPartOfAPath() {
    assertThat(StringUtils.getFilenameExtension("a.b/c.tar.gz")).isEqualTo("gz");
    assertThat(StringUtils.getFilenameExtension("a.b/c")).isNull();
    assertThat(StringUtils.stripFilenameExtension("a.b/c.d")).isEqualTo("a.b/c");
  }

  @Test
  void htmlIsEscapedForItsCharset() {
    assertThat(HtmlUtils.htmlEscape("<a b='\"'>&文"))
        .isEqualTo("&lt;a b=&#39;&quot;&#39;&gt;&amp;文");
    assertThat(HtmlUtils.htmlEscape("<é😀", "ISO-8859-1")).isEqualTo("&lt;é&#128512;");
  }

  @Test
  void aDeepCopyHasListsOfItsOwn() {
    LinkedMultiValueMap<String, Integer> map = new LinkedMultiValueMap<>();
    map.add("a", 1);
    map.deepCopy().add("a", 2);
    map.addAll("a", List.of(3));

    assertThat(map).hasToString("{a=[1, 3]}");
  }

  @Test
  void emptinessCoversEveryKindOfContainer() {
    assertThat(Arrays.asList(null, "", List.of(), Map.of(), Optional.empty(), new int[0]))
        .allMatch(ObjectUtils::isEmpty);
    assertThat(List.of(" ", 0, new int[1])).noneMatch(ObjectUtils::isEmpty);
    assertThatThrownBy(() -> Assert.hasText(" ", "no name"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("no name");
  }
}
