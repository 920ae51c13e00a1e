package io.foyer.dispatch.internal;

import java.util.List;

/**
 * Strategies that can say why they found nothing. They are asked only when someone will read it.
 */
public final class Explainer {
  private Explainer() {}

  /** A handler mapping. */
  public interface OfRoutes {
    /** The nearest routes, one a line, each with the reason why it missed. */
    List<String> nearMisses(Exchange exchange);
  }

  /** A view resolver. */
  public interface OfViews {
    /** Where it looked for the view. */
    List<String> pathsTried(String viewName);
  }
}
