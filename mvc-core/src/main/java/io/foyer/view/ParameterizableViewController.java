package io.foyer.view;

import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.RequestContextUtils;
import io.foyer.dispatch.View;
import io.foyer.http.HttpStatusCode;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/**
 * Answers GET and HEAD with a fixed view, redirect or status. Without a view, the view is named
 * after the path. The model holds the request's flash attributes.
 */
public class ParameterizableViewController extends AbstractController {
  private @Nullable String viewName;
  private @Nullable View view;
  private @Nullable HttpStatusCode statusCode;
  private boolean statusOnly;

  @SuppressWarnings("this-escape")
  public ParameterizableViewController() {
    setSupportedMethods("GET", "HEAD");
  }

  /** Sets the name of the view, in place of any view set before. */
  public void setViewName(@Nullable String viewName) {
    this.viewName = viewName;
    this.view = null;
  }

  public @Nullable String getViewName() {
    return viewName;
  }

  /** Sets the view, in place of any name set before. */
  public void setView(@Nullable View view) {
    this.view = view;
    this.viewName = null;
  }

  public @Nullable View getView() {
    return view;
  }

  /** Sets the status. A 3xx status makes the view name the target of a redirect. */
  public void setStatusCode(@Nullable HttpStatusCode statusCode) {
    this.statusCode = statusCode;
  }

  public @Nullable HttpStatusCode getStatusCode() {
    return statusCode;
  }

  /** Whether the status is the whole answer, and no view is rendered. */
  public void setStatusOnly(boolean statusOnly) {
    this.statusOnly = statusOnly;
  }

  @Override
  protected @Nullable ModelAndView handleRequestInternal(
      HttpServletRequest request, HttpServletResponse response) throws Exception {
    String name = getViewName();
    if (statusCode != null) {
      response.setStatus(statusCode.value());
      if (statusCode.is3xxRedirection()
          && name != null
          && !name.startsWith(UrlBasedViewResolver.REDIRECT_URL_PREFIX)) {
        name = UrlBasedViewResolver.REDIRECT_URL_PREFIX + name;
      }
    }
    boolean noContent =
        statusCode != null && statusCode.value() == HttpServletResponse.SC_NO_CONTENT;
    if (statusOnly || (noContent && name == null && view == null)) {
      return null;
    }
    ModelAndView result =
        new ModelAndView(name, RequestContextUtils.getInputFlashMap(request), statusCode);
    if (view != null) {
      result.setView(view);
    }
    return result;
  }

  @Override
  public String toString() {
    return "ParameterizableViewController ["
        + (statusOnly ? statusCode : view != null ? view : viewName)
        + "]";
  }
}
