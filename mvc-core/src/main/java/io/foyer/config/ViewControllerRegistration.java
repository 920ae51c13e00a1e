package io.foyer.config;

import io.foyer.http.HttpStatusCode;
import io.foyer.view.ParameterizableViewController;

/** The view and the status with which one path is answered. */
public final class ViewControllerRegistration {
  private final ParameterizableViewController controller;

  ViewControllerRegistration(ParameterizableViewController controller) {
    this.controller = controller;
  }

  /** Sets the status; the default is 200. With 204, no view is rendered. */
  public ViewControllerRegistration setStatusCode(HttpStatusCode status) {
    controller.setStatusCode(status);
    return this;
  }

  /** Names the view, which may start with {@code redirect:} or {@code forward:}. */
  public void setViewName(String viewName) {
    controller.setViewName(viewName);
  }
}
