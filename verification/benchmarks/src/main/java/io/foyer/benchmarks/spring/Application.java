package io.foyer.benchmarks.spring;

import jakarta.servlet.Servlet;
import java.util.function.Supplier;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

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
