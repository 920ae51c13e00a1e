package io.foyer.config;

import io.foyer.http.HttpStatusCode;
import io.foyer.routing.SimpleUrlHandlerMapping;
import io.foyer.view.ParameterizableViewController;
import io.foyer.view.RedirectView;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects paths that need no controller. Annotated controllers are asked first. */
public final class ViewControllerRegistry {
  private final Map<String, Object> controllers = new LinkedHashMap<>();
  private int order = 1;

  /** Creates an empty registry. */
  public ViewControllerRegistry() {}

  /** Answers GET on a path with a view, by default the one named after the path. */
  public ViewControllerRegistration addViewController(String pathPattern) {
    return new ViewControllerRegistration(add(pathPattern));
  }

  /** Redirects a path with 302. A URL that starts with a slash is within the application. */
  public RedirectViewControllerRegistration addRedirectViewController(
      String pathPattern, String redirectUrl) {
    RedirectView view = new RedirectView(redirectUrl, true);
    add(pathPattern).setView(view);
    return new RedirectViewControllerRegistration(view);
  }

  /** Answers a path with a status and no body. */
  public void addStatusController(String pathPattern, HttpStatusCode status) {
    ParameterizableViewController controller = add(pathPattern);
    controller.setStatusCode(status);
    controller.setStatusOnly(true);
  }

  /** Sets the place among the handler mappings; annotated controllers have 0. */
  public void setOrder(int order) {
    this.order = order;
  }

  /** Returns the mapping, or null if nothing was added. */
  public @Nullable SimpleUrlHandlerMapping buildHandlerMapping() {
    return controllers.isEmpty() ? null : new SimpleUrlHandlerMapping(controllers, order);
  }

  private ParameterizableViewController add(String pathPattern) {
    ParameterizableViewController controller = new ParameterizableViewController();
    controllers.put(pathPattern, controller);
    return controller;
  }
}
