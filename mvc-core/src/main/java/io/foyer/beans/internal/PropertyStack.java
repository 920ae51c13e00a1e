package io.foyer.beans.internal;

import io.foyer.beans.ConfigurableEnvironment;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import io.foyer.util.StringUtils;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The environment of a container: its sources of properties, in order, and its profiles. */
public final class PropertyStack implements ConfigurableEnvironment {
  private final Container container;
  private final Map<String, String> overrides = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();
  private final Set<String> active = new LinkedHashSet<>();
  private final Set<String> defaults = new LinkedHashSet<>();
  private boolean anyStrict;
  private boolean anyLenient;

  PropertyStack(Container container) {
    this.container = container;
  }

  /** Adds properties that rank above all others. */
  public void override(Map<String, String> properties) {
    overrides.putAll(properties);
  }

  /** Adds the properties of a placeholder configurer; those added earlier win. */
  public void addConfigured(Map<String, String> properties, boolean aboveSystem, boolean lenient) {
    for (Map.Entry<String, String> entry : properties.entrySet()) {
      (aboveSystem ? overrides : files).putIfAbsent(entry.getKey(), entry.getValue());
    }
    anyLenient |= lenient;
    anyStrict |= !lenient;
  }

  /** Adds the properties of a {@code @PropertySource}; those added later win. */
  void addFile(Properties properties) {
    for (String key : properties.stringPropertyNames()) {
      files.put(key, properties.getProperty(key));
    }
  }

  /** The properties whose names have the prefix, from all sources that can list theirs. */
  public Map<String, String> startingWith(String prefix) {
    Map<String, String> found = new TreeMap<>();
    for (String name : names()) {
      String value = name.startsWith(prefix) ? raw(name) : null;
      if (value != null) {
        found.put(name, resolvePlaceholders(value));
      }
    }
    return found;
  }

  /** Resolves configured text: strictly, unless every configurer ignores what is unresolvable. */
  public String resolve(String text) {
    return anyLenient && !anyStrict ? resolvePlaceholders(text) : resolveRequiredPlaceholders(text);
  }

  Set<String> names() {
    Container parent = container.parent;
    Set<String> names =
        parent == null
            ? new TreeSet<>(System.getProperties().stringPropertyNames())
            : parent.environment().names();
    names.addAll(overrides.keySet());
    names.addAll(container.host.parameters().keySet());
    names.addAll(files.keySet());
    return names;
  }

  @Nullable String raw(String key) {
    String value = overrides.get(key);
    value = value != null ? value : container.host.parameters().get(key);
    value = value != null || key.isEmpty() ? value : System.getProperty(key);
    value = value != null ? value : variable(key);
    value = value != null ? value : files.get(key);
    Container parent = container.parent;
    return value != null || parent == null ? value : parent.environment().raw(key);
  }

  /** Shells allow no dot or hyphen in a name, so {@code db.user} is also {@code DB_USER}. */
  private static @Nullable String variable(String key) {
    String plain = key.replace('.', '_').replace('-', '_');
    String value = System.getenv(key);
    value = value != null ? value : System.getenv(plain);
    return value != null ? value : System.getenv(plain.toUpperCase(Locale.ROOT));
  }

  @Override
  public boolean containsProperty(String key) {
    return raw(key) != null;
  }

  @Override
  public @Nullable String getProperty(String key) {
    String value = raw(key);
    return value == null ? null : resolveRequiredPlaceholders(value);
  }

  @Override
  public String getProperty(String key, String defaultValue) {
    return Objects.requireNonNullElse(getProperty(key), defaultValue);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable T getProperty(String key, Class<T> targetType) {
    String text = getProperty(key);
    try {
      Object value =
          Collection.class.isAssignableFrom(targetType)
              ? container.coercion().convert(text, String[].class)
              : text;
      return text == null ? null : (T) container.coercion().convert(value, targetType);
    } catch (Mistake mistake) {
      throw new IllegalArgumentException(
          "The property \"" + key + "\": " + mistake.getMessage(), mistake);
    }
  }

  @Override
  public <T> T getProperty(String key, Class<T> targetType, T defaultValue) {
    T value = getProperty(key, targetType);
    return value != null ? value : defaultValue;
  }

  @Override
  public String getRequiredProperty(String key) {
    return getRequiredProperty(key, String.class);
  }

  @Override
  public <T> T getRequiredProperty(String key, Class<T> targetType) {
    T value = getProperty(key, targetType);
    if (value == null) {
      throw new IllegalStateException(
          "The property \"" + key + "\" is not set." + Suggestions.didYouMean(key, names()));
    }
    return value;
  }

  @Override
  public String resolvePlaceholders(String text) {
    return text.contains("${") ? new Placeholders(this, false).expand(text) : text;
  }

  @Override
  public String resolveRequiredPlaceholders(String text) {
    return text.contains("${") ? new Placeholders(this, true).expand(text) : text;
  }

  @Override
  public String[] getActiveProfiles() {
    Set<String> profiles = profiles(active, "spring.profiles.active");
    Container parent = container.parent;
    if (parent != null) {
      Collections.addAll(profiles, parent.environment().getActiveProfiles());
    }
    return profiles.toArray(new String[0]);
  }

  @Override
  public String[] getDefaultProfiles() {
    Set<String> profiles = profiles(defaults, "spring.profiles.default");
    Container parent = container.parent;
    return !profiles.isEmpty()
        ? profiles.toArray(new String[0])
        : parent != null ? parent.environment().getDefaultProfiles() : new String[] {"default"};
  }

  private Set<String> profiles(Set<String> chosen, String property) {
    return new LinkedHashSet<>(
        chosen.isEmpty()
            ? List.of(StringUtils.tokenizeToStringArray(getProperty(property), ","))
            : chosen);
  }

  @Override
  public boolean matchesProfiles(String... expressions) {
    String[] profiles = getActiveProfiles();
    List<String> current = List.of(profiles.length > 0 ? profiles : getDefaultProfiles());
    for (String expression : expressions) {
      if (ProfileCheck.holds(expression, current)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void setActiveProfiles(String... profiles) {
    active.clear();
    Collections.addAll(active, profiles);
  }

  @Override
  public void addActiveProfile(String profile) {
    active.addAll(profiles(active, "spring.profiles.active"));
    active.add(profile);
  }

  @Override
  public void setDefaultProfiles(String... profiles) {
    defaults.clear();
    Collections.addAll(defaults, profiles);
  }
}
