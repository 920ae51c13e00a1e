package io.foyer.beans;

/** A bean that releases what it holds when its scope ends. Prototypes are never destroyed. */
public interface DisposableBean {
  /**
   * Called after {@code @PreDestroy} methods and before a named destroy method. An exception is
   * logged.
   */
  void destroy() throws Exception;
}
