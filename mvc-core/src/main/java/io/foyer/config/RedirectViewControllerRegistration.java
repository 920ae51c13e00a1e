package io.foyer.config;

import io.foyer.core.internal.Mistake;
import io.foyer.http.HttpStatusCode;
import io.foyer.view.RedirectView;

/** How one path is redirected. */
public final class RedirectViewControllerRegistration {
  private final RedirectView view;

  RedirectViewControllerRegistration(RedirectView view) {
    this.view = view;
  }

  /** Sets a 3xx status in place of 302. */
  public RedirectViewControllerRegistration setStatusCode(HttpStatusCode status) {
    if (!status.is3xxRedirection()) {
      throw new Mistake(
          "The redirect to "
              + view.getUrl()
              + " has status "
              + status.value()
              + ", but needs one of 3xx.");
    }
    view.setStatusCode(status);
    return this;
  }

  /** Chooses whether the context path is put before a leading slash, as it is by default. */
  public RedirectViewControllerRegistration setContextRelative(boolean contextRelative) {
    view.setContextRelative(contextRelative);
    return this;
  }

  /** Chooses whether the request's query is passed on; by default it is not. */
  public RedirectViewControllerRegistration setKeepQueryParams(boolean keep) {
    view.setPropagateQueryParams(keep);
    return this;
  }
}
