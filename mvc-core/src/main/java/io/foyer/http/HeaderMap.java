package io.foyer.http;

import io.foyer.util.LinkedMultiValueMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The store behind {@link HttpHeaders}: names keep their first spelling and their order, and are
 * found in any letter case. A message has few headers, so a scan beats a second index.
 */
final class HeaderMap extends LinkedMultiValueMap<String, String> {
  private static final long serialVersionUID = 1;

  private String stored(@Nullable Object name) {
    String wanted = String.valueOf(name);
    for (String key : keySet()) {
      if (key.equalsIgnoreCase(wanted)) {
        return key;
      }
    }
    return wanted;
  }

  @Override
  public @Nullable List<String> get(@Nullable Object name) {
    return super.get(stored(name));
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return super.containsKey(stored(name));
  }

  @Override
  public @Nullable List<String> put(String name, List<String> values) {
    return super.put(stored(name), values);
  }

  @Override
  public @Nullable List<String> remove(@Nullable Object name) {
    return super.remove(stored(name));
  }
}
