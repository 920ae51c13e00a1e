package io.foyer.multipart.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.http.ResponseStatusException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class FormParserTest {
  private final Random random = new Random(20261220);

  @Test
  void whateverTheJdkEncodesComesBackAndCanBeRebuilt() {
    for (int round = 0; round < 2000; round++) {
      Map<String, List<String>> sent = new LinkedHashMap<>();
      StringJoiner form = new StringJoiner("&");
      for (int field = random.nextInt(8); field > 0; field--) {
        String name = text("ab=文", 2);
        String value = text("a &=+%é文😀\0\r\n\uFFFD", 12);
        sent.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
        form.add(URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8));
      }
      Map<String, String[]> fields = parse(form.toString());
      assertThat(asLists(fields)).as("%s", form).containsExactlyEntriesOf(sent);
      assertThat(asLists(FormParser.parse(FormParser.rebuild(fields, null, UTF_8), UTF_8, 100)))
          .isEqualTo(sent);
    }
  }

  @Test
  void anyTextIsReadAsTheJdkDecodesItOrRefusedWith400() {
    int accepted = 0;
    for (int round = 0; round < 5000; round++) {
      String form = text("&=%+-a4C39\u00ff", 10);
      try {
        assertThat(asLists(parse(form))).as(form).isEqualTo(reference(form));
        accepted++;
      } catch (ResponseStatusException refused) {
        assertThat(refused.getStatusCode().value()).isEqualTo(400);
        assertThat(form).containsAnyOf("%", "\u00ff");
      }
    }
    assertThat(accepted).isBetween(1000, 4900);
  }

  @Test
  void unescapedUtf8IsAccepted() {
    assertThat(FormParser.parse("a=文".getBytes(UTF_8), UTF_8, 1).get("a")).containsExactly("文");
  }

  private static Map<String, String[]> parse(String form) {
    return FormParser.parse(form.getBytes(ISO_8859_1), UTF_8, 100);
  }

  private static Map<String, List<String>> reference(String form) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (String field : form.split("&", -1)) {
      if (!field.isEmpty()) {
        String[] pair = (field.contains("=") ? field : field + "=").split("=", 2);
        fields
            .computeIfAbsent(URLDecoder.decode(pair[0], UTF_8), key -> new ArrayList<>())
            .add(URLDecoder.decode(pair[1], UTF_8));
      }
    }
    return fields;
  }

  private static Map<String, List<String>> asLists(Map<String, String[]> fields) {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    fields.forEach((name, values) -> lists.put(name, List.of(values)));
    return lists;
  }

  private String text(String alphabet, int longest) {
    int[] letters = alphabet.codePoints().toArray();
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(longest + 1); i > 0; i--) {
      text.appendCodePoint(letters[random.nextInt(letters.length)]);
    }
    return text.toString();
  }
}
