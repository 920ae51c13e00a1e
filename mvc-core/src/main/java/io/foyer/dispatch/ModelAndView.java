package io.foyer.dispatch;

import io.foyer.http.HttpStatusCode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to render: a view or its name, the model for it, and optionally a status. */
public class ModelAndView {
  private @Nullable Object view;
  private @Nullable ModelMap model;
  private @Nullable HttpStatusCode status;
  private boolean cleared;

  public ModelAndView() {}

  public ModelAndView(String viewName) {
    this.view = viewName;
  }

  public ModelAndView(View view) {
    this.view = view;
  }

  public ModelAndView(String viewName, @Nullable Map<String, ?> model) {
    this(viewName, model, (HttpStatusCode) null);
  }

  public ModelAndView(View view, @Nullable Map<String, ?> model) {
    this.view = view;
    this.model = new ModelMap().addAllAttributes(model);
  }

  public ModelAndView(String viewName, HttpStatusCode status) {
    this(viewName, (Map<String, ?>) null, status);
  }

  public ModelAndView(
      @Nullable String viewName, @Nullable Map<String, ?> model, @Nullable HttpStatusCode status) {
    this.view = viewName;
    this.model = new ModelMap().addAllAttributes(model);
    this.status = status;
  }

  public ModelAndView(String viewName, String attributeName, Object attributeValue) {
    this.view = viewName;
    this.model = new ModelMap(attributeName, attributeValue);
  }

  public ModelAndView(View view, String attributeName, Object attributeValue) {
    this.view = view;
    this.model = new ModelMap(attributeName, attributeValue);
  }

  public void setViewName(@Nullable String viewName) {
    view = viewName;
  }

  public @Nullable String getViewName() {
    return view instanceof String name ? name : null;
  }

  public void setView(@Nullable View view) {
    this.view = view;
  }

  public @Nullable View getView() {
    return view instanceof View instance ? instance : null;
  }

  public boolean hasView() {
    return view != null;
  }

  /** Whether the view is given by name. */
  public boolean isReference() {
    return view instanceof String;
  }

  public ModelMap getModelMap() {
    if (model == null) {
      model = new ModelMap();
    }
    return model;
  }

  public Map<String, Object> getModel() {
    return getModelMap();
  }

  public void setStatus(@Nullable HttpStatusCode status) {
    this.status = status;
  }

  public @Nullable HttpStatusCode getStatus() {
    return status;
  }

  public ModelAndView addObject(String name, @Nullable Object value) {
    getModelMap().addAttribute(name, value);
    return this;
  }

  /** Adds the value under its conventional name; see {@link Model}. */
  public ModelAndView addObject(Object value) {
    getModelMap().addAttribute(value);
    return this;
  }

  public ModelAndView addAllObjects(@Nullable Map<String, ?> attributes) {
    getModelMap().addAllAttributes(attributes);
    return this;
  }

  /** Drops the view and the model, so that nothing is rendered. For use in an interceptor. */
  public void clear() {
    view = null;
    model = null;
    cleared = true;
  }

  public boolean isEmpty() {
    return view == null && (model == null || model.isEmpty());
  }

  /** Whether {@link #clear} was called and nothing was added since. */
  public boolean wasCleared() {
    return cleared && isEmpty();
  }

  @Override
  public String toString() {
    return "ModelAndView [view=" + view + "; model=" + model + "]";
  }
}
