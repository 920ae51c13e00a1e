package io.foyer.handler.support;

import io.foyer.dispatch.ExtendedModelMap;
import io.foyer.dispatch.ModelMap;
import io.foyer.dispatch.View;
import io.foyer.http.HttpStatusCode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The model and view of one handler call, while argument resolvers and result handlers fill them.
 */
public final class ModelAndViewContainer {
  private final ExtendedModelMap defaultModel = new ExtendedModelMap();
  private final SessionStatus sessionStatus = new SimpleSessionStatus();
  private @Nullable ModelMap redirectModel;
  private @Nullable Object view;
  private @Nullable HttpStatusCode status;
  private boolean redirecting;
  private boolean requestHandled;

  public ModelAndViewContainer() {}

  public void setViewName(@Nullable String viewName) {
    view = viewName;
  }

  public @Nullable String getViewName() {
    return view instanceof String name ? name : null;
  }

  /** Takes a {@link View} or the name of one. */
  public void setView(@Nullable Object view) {
    this.view = view;
  }

  public @Nullable Object getView() {
    return view;
  }

  /** The model that the view will get: for a redirect, only what was meant for the redirect. */
  public ModelMap getModel() {
    if (!redirecting) {
      return defaultModel;
    }
    if (redirectModel == null) {
      redirectModel = new ModelMap();
    }
    return redirectModel;
  }

  /** The model that handlers get as a parameter, whether or not they redirect. */
  public ModelMap getDefaultModel() {
    return defaultModel;
  }

  public void setRedirectModel(ModelMap model) {
    redirectModel = model;
  }

  public void setRedirectModelScenario(boolean redirecting) {
    this.redirecting = redirecting;
  }

  public boolean isRedirectModelScenario() {
    return redirecting;
  }

  public void setStatus(@Nullable HttpStatusCode status) {
    this.status = status;
  }

  public @Nullable HttpStatusCode getStatus() {
    return status;
  }

  public SessionStatus getSessionStatus() {
    return sessionStatus;
  }

  /** True says that the response is complete, and no view follows. */
  public void setRequestHandled(boolean requestHandled) {
    this.requestHandled = requestHandled;
  }

  public boolean isRequestHandled() {
    return requestHandled;
  }

  public ModelAndViewContainer addAttribute(String name, @Nullable Object value) {
    getModel().addAttribute(name, value);
    return this;
  }

  public ModelAndViewContainer addAttribute(Object value) {
    getModel().addAttribute(value);
    return this;
  }

  public ModelAndViewContainer addAllAttributes(@Nullable Map<String, ?> attributes) {
    getModel().addAllAttributes(attributes);
    return this;
  }

  public boolean containsAttribute(String name) {
    return getModel().containsAttribute(name);
  }
}
