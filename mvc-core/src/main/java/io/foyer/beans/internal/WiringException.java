package io.foyer.beans.internal;

import io.foyer.beans.BeanCreationException;
import io.foyer.beans.BeansException;
import io.foyer.beans.NoSuchBeanDefinitionException;
import io.foyer.core.internal.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * A failure that already names its place. It passes unchanged through the beans that depend on the
 * failed one, so that the report has it once.
 */
final class WiringException extends BeanCreationException {
  private static final long serialVersionUID = 1L;

  /** Whether something is merely missing, which an unreadable file or class may explain. */
  final boolean absence;

  WiringException(String message, @Nullable Throwable cause, boolean absence) {
    super(message, cause);
    this.absence = absence;
  }

  static WiringException absent(String message) {
    return new WiringException(message, null, true);
  }

  /** Gives a place to a failure of the container's own work. */
  static WiringException at(String place, Throwable failure) {
    if (failure instanceof WiringException placed) {
      return placed;
    }
    if (failure instanceof LinkageError || failure instanceof TypeNotPresentException) {
      return new WiringException(
          place
              + ": A class that it needs cannot be loaded ("
              + failure
              + "). Check the application's dependencies.",
          failure,
          false);
    }
    boolean absence =
        failure instanceof Placeholders.Unset
            || failure.getClass() == NoSuchBeanDefinitionException.class;
    boolean explained = absence || failure instanceof Mistake || failure instanceof BeansException;
    return new WiringException(
        place + ": " + (explained ? failure.getMessage() : failure),
        explained ? null : failure,
        absence);
  }

  /** Reports what the application's own code threw. */
  static WiringException thrown(String place, Throwable thrown) {
    if (thrown instanceof Mistake) {
      return at(place, thrown);
    }
    Throwable root = thrown;
    for (int depth = 0;
        depth < 20 && !(root instanceof WiringException) && root.getCause() != null;
        depth++) {
      root = root.getCause();
    }
    if (root instanceof WiringException placed) {
      return placed;
    }
    String because =
        root == thrown || thrown.toString().contains(root.toString()) ? "" : "\nCaused by " + root;
    return new WiringException(
        place + " threw " + thrown + because,
        thrown,
        thrown.getClass() == NoSuchBeanDefinitionException.class);
  }
}
