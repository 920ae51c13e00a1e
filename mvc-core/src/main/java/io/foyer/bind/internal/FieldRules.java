package io.foyer.bind.internal;

import io.foyer.http.MultipartFile;
import io.foyer.validation.internal.PropertyPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a binder has been told about which values to take. */
public final class FieldRules {

  /** The value of a field for which only a marker was sent. */
  static final Object MARKED = new Object();

  /**
   * A longer name is taken for no property's: parsing it and coding its errors would multiply it.
   */
  private static final int MAX_PATH_LENGTH = 1024;

  private static final String[] NONE = {};

  public String[] allowed = NONE;
  public String[] disallowed = NONE;
  public String[] required = NONE;
  public @Nullable String markerPrefix;
  public @Nullable String defaultPrefix;
  public boolean skipsEmptyUploads;

  /** Negative until the application replaces the setting. */
  public int growLimit = -1;

  public static String[] canonical(String @Nullable [] paths) {
    String[] canonical = paths == null ? NONE : paths.clone();
    for (int i = 0; i < canonical.length; i++) {
      canonical[i] = PropertyPath.canonical(canonical[i]);
    }
    return canonical;
  }

  /** The values by canonical path, with defaults, markers and {@code name[]} resolved. */
  Map<String, Object> normalize(Map<String, ?> sent) {
    Map<String, Object> values = new HashMap<>();
    List<String> markers = new ArrayList<>();
    for (Map.Entry<String, ?> entry : sent.entrySet()) {
      String name = entry.getKey();
      Object value =
          entry.getValue() instanceof List<?> list
                  && list.size() == 1
                  && list.get(0) instanceof MultipartFile only
              ? only
              : entry.getValue();
      if (name.length() > MAX_PATH_LENGTH) {
        continue;
      }
      if (markerPrefix != null && name.startsWith(markerPrefix)) {
        markers.add(name.substring(markerPrefix.length()));
      } else if (defaultPrefix != null && name.startsWith(defaultPrefix)) {
        values.putIfAbsent(PropertyPath.canonical(name.substring(defaultPrefix.length())), value);
      } else if (name.endsWith("[]")) {
        String plain = name.substring(0, name.length() - 2);
        if (!sent.containsKey(plain)) {
          values.put(PropertyPath.canonical(plain), value);
        }
      } else if (!(skipsEmptyUploads && value instanceof MultipartFile file && file.isEmpty())) {
        values.put(PropertyPath.canonical(name), value);
      }
    }
    for (String marked : markers) {
      values.putIfAbsent(PropertyPath.canonical(marked), MARKED);
    }
    return values;
  }

  boolean isAllowed(String path) {
    for (String pattern : allowed) {
      if (matches(pattern, path)) {
        return true;
      }
    }
    return allowed.length == 0;
  }

  boolean isDisallowed(String path) {
    for (String pattern : disallowed) {
      String lower = pattern.toLowerCase(Locale.ROOT);
      String candidate = path.toLowerCase(Locale.ROOT);
      if (matches(lower, candidate)
          || matches(lower + ".*", candidate)
          || matches(lower + "[*", candidate)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String pattern, String text) {
    String[] parts = pattern.split("\\*", -1);
    if (parts.length == 1 || !text.startsWith(parts[0])) {
      return pattern.equals(text);
    }
    int at = parts[0].length();
    for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
      int found = text.indexOf(parts[i], at);
      at = found < 0 ? -1 : found + parts[i].length();
    }
    String last = parts[parts.length - 1];
    return at >= 0 && text.length() - last.length() >= at && text.endsWith(last);
  }
}
