package io.foyer.config.internal;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.internal.Container;
import io.foyer.beans.internal.Definition;
import io.foyer.config.EnableWebMvc;
import io.foyer.config.WebMvcConfigurationSupport;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Problems;
import io.foyer.routing.RequestMappingHandlerMapping;
import io.foyer.validation.Validator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The beans that one dispatcher can see: those of its own context, then those of the root. */
final class ContextBeans implements Function<String, @Nullable Object> {
  private final List<Definition> own;
  private final List<Definition> visible;
  private final Problems problems;

  ContextBeans(ApplicationContext context, Problems problems) {
    this.own = Container.of(context).definitions(false);
    this.visible = Container.of(context).definitions(true);
    this.problems = problems;
  }

  /** The beans of a type, each with its order. Those that could not be created are left out. */
  <T> Ranking<T> ranked(Class<T> type) {
    Ranking<T> ranking = new Ranking<>();
    for (Definition definition : ofType(type)) {
      ranking.add(type.cast(definition.get()), definition.order());
    }
    return ranking;
  }

  <T> List<T> all(Class<T> type) {
    return ranked(type).toList();
  }

  /** The configurers in their order, each with the class that the application wrote. */
  Map<WebMvcConfigurer, Class<?>> configurers() {
    Ranking<Definition> ranking = new Ranking<>();
    List<Definition> definitions = ofType(WebMvcConfigurer.class);
    definitions.addAll(ofType(WebMvcConfigurationSupport.class));
    for (Definition definition : definitions) {
      ranking.add(definition, definition.order());
    }
    Map<WebMvcConfigurer, Class<?>> configurers = new LinkedHashMap<>();
    for (Definition definition : ranking.toList()) {
      Object bean = definition.get();
      configurers.put(
          bean instanceof WebMvcConfigurer configurer
              ? configurer
              : Facets.get(bean, WebMvcConfigurer.class),
          definition.type());
    }
    return configurers;
  }

  /** The one bean of a type, or null; a problem if several have an equal claim. */
  <T> @Nullable T one(Class<T> type) {
    return oneOf(ofType(type), type);
  }

  /**
   * For the providers of message converters: the one bean of a class, or null if that is unclear.
   */
  @Override
  public @Nullable Object apply(String className) {
    for (Definition definition : visible) {
      for (Class<?> type = definition.type(); type != null; type = type.getSuperclass()) {
        if (type.getName().equals(className)) {
          List<Definition> best = bestOf(ofType(type), type);
          return best.size() == 1 ? best.get(0).get() : null;
        }
      }
    }
    return null;
  }

  /**
   * The bean that can validate anything, or null. One that supports only some classes is meant for
   * an {@code @InitBinder} method, and would refuse every other argument.
   */
  @Nullable Validator generalValidator() {
    List<Definition> general = new ArrayList<>();
    for (Definition definition : ofType(Validator.class)) {
      if (((Validator) definition.get()).supports(Object.class)) {
        general.add(definition);
      }
    }
    return oneOf(general, Validator.class);
  }

  /** Whether the root context holds the web configuration, so that its controllers are served. */
  boolean servesRoot() {
    boolean ownIsEmpty = true;
    for (Definition definition : own) {
      ownIsEmpty &= definition.type() == DefaultBeans.class;
    }
    return visible.size() > own.size() && (ownIsEmpty || (!isMarked(own) && isMarked(visible)));
  }

  private static boolean isMarked(List<Definition> definitions) {
    for (Definition definition : definitions) {
      if (definition.name().startsWith(ModelPart.ANNOTATION_DRIVEN)
          || RequestMappingHandlerMapping.class.isAssignableFrom(definition.type())
          || definition.annotation(EnableWebMvc.class) != null) {
        return true;
      }
    }
    return false;
  }

  List<Definition> ofType(Class<?> type) {
    List<Definition> found = new ArrayList<>();
    for (Definition definition : visible) {
      if (type.isAssignableFrom(definition.type()) && !definition.failed()) {
        found.add(definition);
      }
    }
    return found;
  }

  /** Prefers a primary bean, then one named after the type, then one of the dispatcher's own. */
  private List<Definition> bestOf(List<Definition> candidates, Class<?> type) {
    List<Definition> best = new ArrayList<>();
    int bestClaim = 0;
    for (Definition candidate : candidates) {
      int claim =
          (candidate.primary ? 4 : 0)
              + (candidate.name().equalsIgnoreCase(type.getSimpleName()) ? 2 : 0)
              + (own.contains(candidate) ? 1 : 0);
      if (claim > bestClaim) {
        best.clear();
        bestClaim = claim;
      }
      if (claim == bestClaim) {
        best.add(candidate);
      }
    }
    return best;
  }

  private <T> @Nullable T oneOf(List<Definition> candidates, Class<T> type) {
    List<Definition> best = bestOf(candidates, type);
    if (best.size() > 1) {
      StringBuilder problem =
          new StringBuilder(
              "A dispatcher uses one "
                  + type.getSimpleName()
                  + ", but there are "
                  + best.size()
                  + ":");
      for (Definition rival : best) {
        problem.append("\n  \"").append(rival.name()).append("\" at ").append(rival.place());
      }
      problems.add(problem + "\nMark one as primary.");
    }
    return best.isEmpty() ? null : type.cast(best.get(0).get());
  }
}
