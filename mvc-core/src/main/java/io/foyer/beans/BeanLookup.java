package io.foyer.beans;

import org.jspecify.annotations.Nullable;

/**
 * Lets another container supply services. A bean that implements this interface is asked for every
 * single dependency that Foyer's own container lacks. Foyer neither injects, initialises nor
 * destroys what it returns.
 */
public interface BeanLookup {
  /**
   * Returns an instance of the type, or null if the other container has none or cannot choose. When
   * a request without a name gets null, Foyer asks again with the name of the field or parameter.
   *
   * @param type the class wanted; {@code Object} for a reference by name alone
   * @param name the name given by a qualifier, {@code @Resource} or an XML {@code ref}, or that of
   *     the member; else null
   */
  @Nullable Object find(Class<?> type, @Nullable String name);
}
