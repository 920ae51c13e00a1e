package io.foyer.beans.xml;

import io.foyer.core.internal.Mistake;

/**
 * Reads the top-level elements of one more XML namespace. It is found by {@link
 * java.util.ServiceLoader}, and each context gets its own instance.
 */
public interface NamespaceReader {
  /** The URI of the namespace. */
  String namespace();

  /**
   * Called for each element in order, once all files and properties have been read. A {@link
   * Mistake} is reported at the element; so is each attribute and child that was never asked for.
   */
  void read(XmlElement element, XmlBeans beans);
}
