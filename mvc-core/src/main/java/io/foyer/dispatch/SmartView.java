package io.foyer.dispatch;

/** A view that can say whether it redirects, in which case it gets only the redirect attributes. */
public interface SmartView extends View {
  boolean isRedirectView();
}
