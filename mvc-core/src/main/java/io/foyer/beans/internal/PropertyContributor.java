package io.foyer.beans.internal;

/** A bean that hands its properties to the container before other beans are made. */
public interface PropertyContributor {
  void addTo(PropertyStack environment);
}
