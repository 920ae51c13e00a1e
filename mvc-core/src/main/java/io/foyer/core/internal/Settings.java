package io.foyer.core.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Foyer's own settings: the {@code foyer.*} properties, read and checked once at start-up. */
public final class Settings {
  public static final String PREFIX = "foyer.";
  public static final String DEVELOPMENT = "foyer.development";
  public static final String TRAILING_SLASH = "foyer.trailing-slash";
  public static final String OVERLAPS = "foyer.overlapping-routes";
  public static final Settings DEFAULTS = new Settings(Map.of(), new Problems());

  /** What becomes of a path that would match but for a slash at its end. */
  public enum TrailingSlash {
    STRICT,
    MATCH,
    REDIRECT
  }

  private final Map<Limit, Long> limits = new EnumMap<>(Limit.class);
  private final Set<Limit> chosen = EnumSet.noneOf(Limit.class);
  private final boolean development;
  private final boolean overlapsWarn;
  private final TrailingSlash trailingSlash;

  /** Reads the entries whose key starts with {@link #PREFIX}; an unknown one is a problem. */
  public Settings(Map<String, String> properties, Problems problems) {
    development = choice(properties, DEVELOPMENT, problems, "false", "true") == 1;
    overlapsWarn = choice(properties, OVERLAPS, problems, "refuse", "warn") == 1;
    trailingSlash =
        TrailingSlash.values()[
            choice(properties, TRAILING_SLASH, problems, "strict", "match", "redirect")];
    List<String> known = new ArrayList<>(List.of(DEVELOPMENT, OVERLAPS, TRAILING_SLASH));
    for (Limit limit : Limit.values()) {
      known.add(limit.key());
      String text = properties.get(limit.key());
      limits.put(limit, text == null ? limit.byDefault() : amount(limit, text, problems));
      if (text != null) {
        chosen.add(limit);
      }
    }
    for (String key : properties.keySet()) {
      if (key.startsWith(PREFIX) && !known.contains(key)) {
        problems.add("\"" + key + "\" is not a setting." + Suggestions.didYouMean(key, known));
      }
    }
  }

  /** The settings of the dispatcher that this thread works for, or else the defaults. */
  public static Settings current() {
    CurrentRequest request = CurrentRequest.get();
    return request == null ? DEFAULTS : request.settings();
  }

  /** The most that is allowed; {@code Long.MAX_VALUE} if the limit is off. */
  public long limit(Limit limit) {
    return requireNonNull(limits.get(limit));
  }

  /** The limit, for things that are counted in an {@code int}. */
  public int intLimit(Limit limit) {
    return (int) Math.min(limit(limit), Integer.MAX_VALUE);
  }

  /** Whether the application set the limit, rather than leaving the default. */
  public boolean isSet(Limit limit) {
    return chosen.contains(limit);
  }

  /** Whether clients are told why a request matched nothing. */
  public boolean development() {
    return development;
  }

  /** Whether routes that some request ties on are a warning rather than a problem. */
  public boolean overlapsWarn() {
    return overlapsWarn;
  }

  public TrailingSlash trailingSlash() {
    return trailingSlash;
  }

  /** The index of the chosen option; the first is the default. */
  private static int choice(
      Map<String, String> properties, String key, Problems problems, String... options) {
    String text = properties.getOrDefault(key, options[0]);
    int index = List.of(options).indexOf(text.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      problems.add(
          key + " is \"" + text + "\", but must be one of " + String.join(", ", options) + ".");
    }
    return Math.max(index, 0);
  }

  private static long amount(Limit limit, String text, Problems problems) {
    String amount = text.strip().toUpperCase(Locale.ROOT);
    if (amount.equals("NONE")) {
      return Long.MAX_VALUE;
    }
    int unit =
        amount.length() < 3
            ? -1
            : List.of("KB", "MB", "GB").indexOf(amount.substring(amount.length() - 2));
    String digits = unit < 0 ? amount : amount.substring(0, amount.length() - 2).strip();
    try {
      return Math.multiplyExact(Long.parseUnsignedLong(digits), 1L << (10 * (unit + 1)));
    } catch (NumberFormatException | ArithmeticException notAnAmount) {
      problems.add(
          limit.key()
              + " is \""
              + text
              + "\", but must be a whole number, a size such as 20MB, or none.");
      return limit.byDefault();
    }
  }
}
