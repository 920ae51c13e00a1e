package io.foyer.test.mock;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The charset parameter of a content type, which may be as malformed as a test likes. */
final class TypeText {
  private static final Pattern CHARSET =
      Pattern.compile("\\s*;\\s*charset=\"?([^\";\\s]*)\"?", Pattern.CASE_INSENSITIVE);

  private TypeText() {}

  static @Nullable String charset(String contentType) {
    var found = CHARSET.matcher(contentType);
    return found.find() ? found.group(1) : null;
  }

  static String withoutCharset(String contentType) {
    return CHARSET.matcher(contentType).replaceFirst("");
  }

  static boolean is(@Nullable String contentType, String type) {
    return essence(contentType).equals(type);
  }

  static boolean isJson(@Nullable String contentType) {
    return is(contentType, "application/json") || essence(contentType).endsWith("+json");
  }

  static Charset lookUp(String name) throws UnsupportedEncodingException {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UnsupportedEncodingException(name);
    }
  }

  private static String essence(@Nullable String contentType) {
    return contentType == null ? "" : contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }
}
