package io.foyer.bind;

import io.foyer.validation.internal.BeanProperty;
import io.foyer.validation.internal.BeanShape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Copies properties between beans, as from a form to an entity. */
public final class BeanUtils {

  private BeanUtils() {}

  /**
   * Sets each writable property of the target to the source's property of the same name, if the
   * types agree. Nothing is converted, and nulls are copied too.
   */
  public static void copyProperties(Object source, Object target, String... ignoreProperties) {
    Map<String, BeanProperty> readable = BeanShape.of(source.getClass()).properties(false);
    List<String> ignored = Arrays.asList(ignoreProperties);
    for (BeanProperty to : BeanShape.of(target.getClass()).properties(false).values()) {
      BeanProperty from = readable.get(to.name());
      if (to.isWritable()
          && from != null
          && from.isReadable()
          && !ignored.contains(to.name())
          && from.type().isAssignableTo(to.type())) {
        to.set(target, from.get(source));
      }
    }
  }
}
