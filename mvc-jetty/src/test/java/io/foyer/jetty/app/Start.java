package io.foyer.jetty.app;

import io.foyer.AbstractAnnotationConfigDispatcherServletInitializer;

/** Copied into a webapp, where it is the only class. */
public class Start extends AbstractAnnotationConfigDispatcherServletInitializer {
  @Override
  protected Class<?>[] getRootConfigClasses() {
    return new Class<?>[0];
  }

  @Override
  protected Class<?>[] getServletConfigClasses() {
    return new Class<?>[] {Greeter.class};
  }

  @Override
  protected String[] getServletMappings() {
    return new String[] {"/"};
  }
}
