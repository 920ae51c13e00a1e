package io.foyer.beans.internal;

import io.foyer.core.internal.Mistake;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the recipes of a {@link Definition} into objects. Text stays text until its target is
 * known.
 */
final class Recipes {
  private final Container container;

  Recipes(Container container) {
    this.container = container;
  }

  /** Resolves placeholders, then arithmetic. */
  @Nullable String text(String text) {
    String resolved = container.environment().resolve(text);
    return resolved.contains("#{") ? Arithmetic.expand(resolved) : resolved;
  }

  @Nullable Object evaluate(@Nullable Object recipe, Definition outer) {
    if (recipe instanceof String text) {
      return text(text);
    } else if (recipe instanceof Ref ref) {
      return holder(ref).bean(container.environment().resolve(ref.name()), Object.class);
    } else if (recipe instanceof Operand typed) {
      return container
          .coercion()
          .convert(
              evaluate(typed.value(), outer),
              container.finder().loadClass(String.valueOf(typed.type())));
    } else if (recipe instanceof Definition inner) {
      inner.container = container;
      inner.scope = outer.scope;
      Instances instances = container.instances;
      Object made =
          instances.product(
              inner,
              outer.isSingleton() ? instances.createOwned(inner) : instances.create(inner, null));
      return made == Instances.NOTHING ? null : made;
    } else if (recipe instanceof Map<?, ?> entries) {
      Map<@Nullable Object, @Nullable Object> map =
          recipe instanceof Properties ? new Properties() : new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        map.put(evaluate(entry.getKey(), outer), evaluate(entry.getValue(), outer));
      }
      return map;
    } else if (recipe instanceof Collection<?> items) {
      Collection<@Nullable Object> collection =
          recipe instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
      for (Object item : items) {
        collection.add(evaluate(item, outer));
      }
      return collection;
    }
    return recipe;
  }

  /** Fails as {@link #evaluate} would on a missing bean or property, but creates nothing. */
  void check(@Nullable Object recipe) {
    if (recipe instanceof String text) {
      text(text);
    } else if (recipe instanceof Ref ref) {
      String name = container.environment().resolve(ref.name());
      if (holder(ref).definition(name) == null) {
        holder(ref).bean(name, Object.class);
      }
    } else if (recipe instanceof Definition inner) {
      inner.container = container;
      container.startup.check(inner);
    } else if (recipe instanceof Map<?, ?> entries) {
      check(entries.keySet());
      check(entries.values());
    } else if (recipe instanceof Collection<?> items) {
      for (Object item : items) {
        check(item);
      }
    }
  }

  private Container holder(Ref ref) {
    Container holder = ref.inParent() ? container.parent : container;
    if (holder == null) {
      throw new Mistake(
          "\"" + ref.name() + "\" is to come from the parent context, but there is none.");
    }
    return holder;
  }
}
