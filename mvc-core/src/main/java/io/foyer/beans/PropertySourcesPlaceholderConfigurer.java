package io.foyer.beans;

import io.foyer.beans.internal.PropertyContributor;
import io.foyer.beans.internal.PropertyStack;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Facets;
import java.util.HashMap;
import java.util.Map;

/**
 * Adds property files to the {@link Environment} before any other bean is created, as {@code
 * <context:property-placeholder>} does. They rank below system properties and environment
 * variables. Placeholders are resolved with or without such a bean.
 */
public class PropertySourcesPlaceholderConfigurer extends PropertiesLoaderSupport
    implements InitializingBean, Ordered {
  static {
    Facets.offer(
        PropertySourcesPlaceholderConfigurer.class,
        PropertyContributor.class,
        configurer -> configurer::addTo);
  }

  private final Map<String, String> loaded = new HashMap<>();
  private boolean lenient;
  private boolean trimValues;
  private int order = LOWEST_PRECEDENCE;
  boolean filesFirst;

  /** Creates a configurer without files. */
  public PropertySourcesPlaceholderConfigurer() {}

  /** Leaves a placeholder that has no value as it is, provided that every configurer does. */
  public void setIgnoreUnresolvablePlaceholders(boolean ignore) {
    lenient = ignore;
  }

  /** Drops the white space around each value. */
  public void setTrimValues(boolean trimValues) {
    this.trimValues = trimValues;
  }

  /** Ranks this configurer among several; for a property that two have, the lower order wins. */
  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  /**
   * Returns the value to use for a property as it was read. Override it to decrypt a password, say.
   */
  protected String convertProperty(String name, String value) {
    return value;
  }

  @Override
  public void afterPropertiesSet() {
    for (Map.Entry<Object, Object> property : load().entrySet()) {
      String name = property.getKey().toString();
      String value = property.getValue().toString();
      loaded.put(name, convertProperty(name, trimValues ? value.strip() : value));
    }
  }

  /** Hands the properties to the container. */
  private void addTo(PropertyStack environment) {
    environment.addConfigured(loaded, filesFirst || localOverride, lenient);
  }
}
