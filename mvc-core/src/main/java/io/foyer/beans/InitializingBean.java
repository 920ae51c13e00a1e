package io.foyer.beans;

/** A bean that finishes its own set-up once it has been injected. */
public interface InitializingBean {
  /**
   * Called after {@code @PostConstruct} methods and before a named init method. An exception stops
   * start-up.
   */
  void afterPropertiesSet() throws Exception;
}
