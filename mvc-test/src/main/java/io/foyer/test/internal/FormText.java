package io.foyer.test.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The {@code a=1&b=2} notation of queries and forms. */
public final class FormText {
  private FormText() {}

  public static String encode(Map<String, List<String>> fields, Charset charset) {
    StringJoiner text = new StringJoiner("&");
    fields.forEach(
        (name, values) -> {
          for (String value : values) {
            text.add(
                URLEncoder.encode(name, charset)
                    + (value == null ? "" : "=" + URLEncoder.encode(value, charset)));
          }
        });
    return text.toString();
  }

  public static Map<String, List<String>> decode(String text) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (String field : text.split("&", -1)) {
      if (!field.isEmpty()) {
        String[] pair = field.split("=", 2);
        fields
            .computeIfAbsent(URLDecoder.decode(pair[0], UTF_8), name -> new ArrayList<>())
            .add(pair.length == 1 ? "" : URLDecoder.decode(pair[1], UTF_8));
      }
    }
    return fields;
  }
}
