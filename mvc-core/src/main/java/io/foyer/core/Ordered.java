package io.foyer.core;

/** Gives a bean its place among others of its kind. A lower value comes first. */
public interface Ordered {
  int HIGHEST_PRECEDENCE = Integer.MIN_VALUE;
  int LOWEST_PRECEDENCE = Integer.MAX_VALUE;

  int getOrder();
}
