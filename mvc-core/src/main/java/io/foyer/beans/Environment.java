package io.foyer.beans;

import org.jspecify.annotations.Nullable;

/**
 * The properties and profiles of a context. A property is taken from the first of these that has
 * it: servlet init-params, context-params, system properties, environment variables, property
 * files, the parent context. Placeholders in a value are resolved.
 */
public interface Environment {
  /** Whether the property is set. */
  boolean containsProperty(String key);

  /** Returns the property, or null if it is not set. */
  @Nullable String getProperty(String key);

  /** Returns the property, or the default if it is not set. */
  String getProperty(String key, String defaultValue);

  /** Returns the converted property, or null if it is not set. */
  <T> @Nullable T getProperty(String key, Class<T> targetType);

  /** Returns the converted property, or the default if it is not set. */
  <T> T getProperty(String key, Class<T> targetType, T defaultValue);

  /**
   * Returns the property.
   *
   * @throws IllegalStateException if it is not set
   */
  String getRequiredProperty(String key);

  /**
   * Returns the converted property.
   *
   * @throws IllegalStateException if it is not set
   */
  <T> T getRequiredProperty(String key, Class<T> targetType);

  /** Replaces each <code>${name:default}</code> that has a value, and leaves the others. */
  String resolvePlaceholders(String text);

  /**
   * Replaces each <code>${name:default}</code>.
   *
   * @throws IllegalArgumentException if one has no value
   */
  String resolveRequiredPlaceholders(String text);

  /** Returns the active profiles: those set in code, or else {@code spring.profiles.active}. */
  String[] getActiveProfiles();

  /** Returns the profiles that apply when none is active: {@code default} unless set. */
  String[] getDefaultProfiles();

  /** Whether any of these expressions, such as {@code dev} or {@code eu & !test}, holds. */
  boolean matchesProfiles(String... expressions);
}
