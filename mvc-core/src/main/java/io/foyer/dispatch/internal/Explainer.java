package io.foyer.dispatch.internal;

import java.util.List;

/** A strategy that can say why it found nothing. It is asked only when someone will read that. */
public interface Explainer {
  /** For a mapping: the nearest routes, one a line, each with the reason why it missed. */
  default List<String> nearMisses(Exchange exchange) {
    return List.of();
  }

  /** For a view resolver: where it looked for the view. */
  default List<String> pathsTried(String viewName) {
    return List.of();
  }
}
