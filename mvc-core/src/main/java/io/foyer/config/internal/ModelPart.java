package io.foyer.config.internal;

import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A bean that stands for one XML element: the beans it refers to, and what it adds to the model.
 */
public final class ModelPart {
  /** How the name of the part for {@code <mvc:annotation-driven>} begins. */
  public static final String ANNOTATION_DRIVEN = "mvc:annotation-driven";

  private final String place;
  private final Map<String, Object> beans;
  private final BiConsumer<MvcModel, ModelPart> step;

  /**
   * Called by the container.
   *
   * @param beans by the name of an attribute, a bean; by the name of a child element, a list of
   *     them
   */
  public ModelPart(String place, Map<String, Object> beans, BiConsumer<MvcModel, ModelPart> step) {
    this.place = place;
    this.beans = beans;
    this.step = step;
  }

  /** The bean that an attribute refers to, or null without that attribute. */
  public <T> @Nullable T bean(String attribute, Class<T> type) {
    Object bean = beans.get(attribute);
    return bean == null ? null : checked(attribute, bean, type);
  }

  /** The beans within a child element. */
  public <T> List<T> beans(String element, Class<T> type) {
    List<T> list = new ArrayList<>();
    for (Object bean : (List<?>) beans.getOrDefault(element, List.of())) {
      list.add(checked(element, bean, type));
    }
    return list;
  }

  void fill(MvcModel model, Problems problems) {
    try {
      step.accept(model, this);
    } catch (Mistake | IllegalArgumentException mistake) {
      problems.add(place + ": " + mistake.getMessage());
    }
  }

  private static <T> T checked(String role, Object bean, Class<T> type) {
    if (!type.isInstance(bean)) {
      throw new Mistake(
          role
              + " needs a "
              + type.getSimpleName()
              + ", which "
              + bean.getClass().getName()
              + " is not.");
    }
    return type.cast(bean);
  }
}
