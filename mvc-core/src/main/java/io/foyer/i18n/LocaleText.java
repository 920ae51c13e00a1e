package io.foyer.i18n;

import java.util.IllformedLocaleException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a locale that a client sent. */
final class LocaleText {
  private static final int LONGEST = 64;

  private LocaleText() {}

  /** Reads {@code de-AT}, {@code de_AT} and {@code zh_CN_#Hans}; null if the text is no locale. */
  static @Nullable Locale parse(String text) {
    if (text.isBlank() || text.length() > LONGEST) {
      return null;
    }
    String tag = text.strip().replace('_', '-').replace(' ', '-');
    int script = tag.indexOf("-#");
    try {
      Locale.Builder locale =
          new Locale.Builder()
              .setLanguageTag(script < 0 ? tag : tag.substring(0, script).replaceFirst("-$", ""));
      return (script < 0 ? locale : locale.setScript(tag.substring(script + 2))).build();
    } catch (IllformedLocaleException malformed) {
      return null;
    }
  }
}
