package io.foyer.handler.call;

import io.foyer.dispatch.internal.Services;
import io.foyer.handler.support.RequestBodyAdvice;
import io.foyer.handler.support.ResponseBodyAdvice;
import java.util.List;
import java.util.Set;

/**
 * The surroundings of one controller's methods: what it and its advice add to the toolkit.
 *
 * @param fillsModel whether attributes may be in the model before a handler runs
 * @param sessionAttributes the names that {@code @SessionAttributes} lists
 */
public record Setting(
    Toolkit toolkit,
    Binders binders,
    boolean fillsModel,
    Set<String> sessionAttributes,
    List<RequestBodyAdvice> requestAdvice,
    List<ResponseBodyAdvice<?>> responseAdvice) {

  /** The surroundings of a method that belongs to no controller's requests. */
  public static Setting bare(Toolkit toolkit) {
    return new Setting(
        toolkit, new Binders(toolkit, List.of()), false, Set.of(), List.of(), List.of());
  }

  public Services services() {
    return toolkit.services();
  }
}
