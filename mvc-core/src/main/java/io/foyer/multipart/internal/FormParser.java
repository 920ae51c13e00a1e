package io.foyer.multipart.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.LogText;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import io.foyer.http.internal.LimitExceededException;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads and writes {@code application/x-www-form-urlencoded}. */
public final class FormParser {
  private FormParser() {}

  /** The fields in the order sent. A field without {@code =} has an empty value. */
  public static Map<String, String[]> parse(byte[] form, Charset charset, long maxFields) {
    Map<String, String[]> fields = new LinkedHashMap<>(8);
    int count = 0;
    for (int start = 0, end; start < form.length; start = end + 1) {
      int equals = -1;
      for (end = start; end < form.length && form[end] != '&'; end++) {
        if (equals < 0 && form[end] == '=') {
          equals = end;
        }
      }
      if (end == start) {
        continue;
      }
      if (++count > maxFields) {
        throw new LimitExceededException(Limit.FORM_FIELDS, maxFields);
      }
      String name = decode(form, start, equals < 0 ? end : equals, charset, null);
      FieldsRequest.add(
          fields, name, equals < 0 ? "" : decode(form, equals + 1, end, charset, name));
    }
    return fields;
  }

  static Map<String, String[]> query(@Nullable String query) {
    return query == null
        ? Map.of()
        : parse(query.getBytes(UTF_8), UTF_8, Limit.FORM_FIELDS.byDefault());
  }

  private static String decode(
      byte[] form, int start, int end, Charset charset, @Nullable String field) {
    int plain = start;
    while (plain < end && form[plain] > 0 && form[plain] != '%' && form[plain] != '+') {
      plain++;
    }
    if (plain == end) {
      return new String(form, start, end - start, ISO_8859_1);
    }
    byte[] bytes = new byte[end - start];
    int length = 0;
    int at = start;
    while (at < end) {
      int next = form[at++];
      if (next == '%') {
        next =
            at + 1 < end
                ? (Character.digit(form[at], 16) << 4) | Character.digit(form[at + 1], 16)
                : -1;
        if (next < 0) {
          throw malformed(field, "has a % without two hexadecimal digits");
        }
        at += 2;
      } else if (next == '+') {
        next = ' ';
      }
      bytes[length++] = (byte) next;
    }
    String text = new String(bytes, 0, length, charset);
    if (text.indexOf(0xFFFD) >= 0) {
      try {
        // The replacement character may be the client's own.
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
      } catch (CharacterCodingException invalid) {
        throw malformed(field, "is not valid " + charset.name());
      }
    }
    return text;
  }

  private static ResponseStatusException malformed(@Nullable String field, String fault) {
    String subject =
        field == null ? "The name of a form field" : "The form field \"" + LogText.of(field) + "\"";
    return new ResponseStatusException(HttpStatus.BAD_REQUEST, subject + " " + fault + ".");
  }

  /** The body that gave a container these parameters: all values but those of the query. */
  public static byte[] rebuild(
      Map<String, String[]> parameters, @Nullable String query, Charset charset) {
    Map<String, String[]> inQuery = query(query);
    StringJoiner form = new StringJoiner("&");
    for (Map.Entry<String, String[]> parameter : parameters.entrySet()) {
      String[] skipped = inQuery.get(parameter.getKey());
      String[] values = parameter.getValue();
      for (int i = skipped == null ? 0 : skipped.length; i < values.length; i++) {
        form.add(
            URLEncoder.encode(parameter.getKey(), charset)
                + "="
                + URLEncoder.encode(values[i], charset));
      }
    }
    return form.toString().getBytes(ISO_8859_1);
  }
}
