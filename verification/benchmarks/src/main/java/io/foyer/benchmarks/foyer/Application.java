package io.foyer.benchmarks.foyer;

import io.foyer.DispatcherServlet;
import io.foyer.annotation.Configuration;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.config.EnableWebMvc;
import jakarta.servlet.Servlet;
import java.util.function.Supplier;

/** Makes the dispatcher as an initializer would. */
public final class Application implements Supplier<Servlet> {
  @Configuration
  @EnableWebMvc
  static class Web {}

  @Override
  public Servlet get() {
    return serving(Shop.class);
  }

  /** A dispatcher for these controllers, not yet initialized. */
  public static Servlet serving(Class<?>... controllers) {
    var context = new AnnotationConfigWebApplicationContext();
    context.register(Web.class);
    context.register(controllers);
    return new DispatcherServlet(context);
  }
}
