package io.foyer.routing;

import io.foyer.http.MediaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request as conditions see it: a real one, or one made up to look for a tie. */
abstract class Question {

  /** The {@link Verbs} bit of the method; for a preflight, of the method that it asks about. */
  final int verb;

  /**
   * A preflight lacks the headers and body of the request it announces, so those are not tested.
   */
  final boolean preflight;

  Question(int verb, boolean preflight) {
    this.verb = verb;
    this.preflight = preflight;
  }

  /** The first value, or null. */
  abstract @Nullable String parameter(String name);

  /** The first value, or null. */
  abstract @Nullable String header(String name);

  abstract boolean hasBody();

  /** Plain bytes if the request names no type; null if it names a malformed one. */
  abstract @Nullable MediaType contentType();

  /** The most wanted first; empty if the header is malformed. */
  abstract List<MediaType> acceptable();
}
