package io.foyer.beans.internal;

import io.foyer.annotation.Component;
import io.foyer.annotation.Qualifier;
import io.foyer.beans.NoSuchBeanDefinitionException;
import io.foyer.beans.NoUniqueBeanDefinitionException;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Suggestions;
import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Chooses the beans that fit a dependency, and says why when none or several do. */
final class Candidates {
  private final Container container;

  Candidates(Container container) {
    this.container = container;
  }

  /** Every bean of the type that has the qualifiers, but for the one that asks. */
  List<Definition> all(Dependency wanted) {
    List<Definition> found = matching(wanted);
    found.remove(wanted.asker);
    return found;
  }

  /** The one bean to inject, or null if none fits. */
  @Nullable Definition one(Dependency wanted) {
    List<Definition> found = matching(wanted);
    if (found.size() > 1) {
      found.remove(wanted.asker);
      List<Definition> exact = new ArrayList<>();
      for (Definition bean : found) {
        if (BeanTypes.matches(bean, wanted.type, false)) {
          exact.add(bean);
        }
      }
      found = exact.isEmpty() ? found : exact;
    }
    return found.isEmpty() ? null : choose(found, wanted);
  }

  /** The one bean among this context's own, or null if none fits. */
  @Nullable Definition own(Dependency wanted) {
    List<Definition> found = new ArrayList<>();
    for (Definition bean : matching(wanted)) {
      if (bean.container == container) {
        found.add(bean);
      }
    }
    return found.isEmpty() ? null : choose(found, wanted);
  }

  /** Prefers a primary bean, the nearest context's first; then the name; then {@code @Priority}. */
  Definition choose(List<Definition> found, Dependency wanted) {
    if (found.size() == 1) {
      return found.get(0);
    }
    List<Definition> primary = new ArrayList<>();
    for (Definition bean : found) {
      if (bean.primary && (primary.isEmpty() || primary.get(0).container == bean.container)) {
        primary.add(bean);
      }
    }
    if (primary.size() == 1) {
      return primary.get(0);
    } else if (primary.size() > 1) {
      throw ambiguous(primary, "primary beans", wanted, "Keep @Primary on one of them.");
    }
    String name = wanted.name();
    TreeMap<Integer, List<Definition>> byPriority = new TreeMap<>();
    for (Definition bean : found) {
      if (name != null && bean.answersTo(name)) {
        return bean;
      }
      Annotation priority = Members.standard(bean.type().getAnnotations(), "annotation.Priority");
      if (priority != null) {
        byPriority
            .computeIfAbsent(
                (Integer) Members.attribute(priority, "value"), rank -> new ArrayList<>())
            .add(bean);
      }
    }
    if (!byPriority.isEmpty() && byPriority.firstEntry().getValue().size() == 1) {
      return byPriority.firstEntry().getValue().get(0);
    }
    throw ambiguous(found, "beans", wanted, "Mark one @Primary, or choose one with @Qualifier.");
  }

  /** The text of the dependency's {@code @Qualifier} or {@code @Named}, if it has one. */
  static @Nullable String label(Annotation[] annotations) {
    Qualifier qualifier = Annotations.find(annotations, Qualifier.class);
    Annotation named = Members.standard(annotations, "inject.Named");
    String label =
        qualifier != null
            ? qualifier.value()
            : named != null ? Members.attribute(named, "value").toString() : "";
    return label.isEmpty() ? null : label;
  }

  static boolean isLabelled(Definition bean, String label) {
    return bean.answersTo(label)
        || bean.qualifiers.contains(label)
        || label.equals(label(annotationsOf(bean)));
  }

  NoSuchBeanDefinitionException none(Dependency wanted) {
    String type = Types.simpleName(wanted.type);
    List<String> names = new ArrayList<>();
    for (Definition bean : container.catalog.ofType(wanted.type, true)) {
      if (bean.candidate && bean != wanted.asker) {
        names.add(bean.name);
      }
    }
    if (names.isEmpty()) {
      return new NoSuchBeanDefinitionException(
          "No bean has the type " + type + ". " + remedy(wanted.type));
    }
    String label = label(wanted.annotations);
    return new NoSuchBeanDefinitionException(
        "No bean of type "
            + type
            + (label == null ? " has this qualifier" : " is named or qualified \"" + label + "\"")
            + ". The beans of that type are: "
            + String.join(", ", names)
            + "."
            + (label == null ? "" : Suggestions.didYouMean(label, names)));
  }

  private String remedy(Type wanted) {
    Type element = Types.component(wanted);
    Class<?> type = Types.raw(element != null ? element : wanted);
    Set<String> scanned = new LinkedHashSet<>();
    for (Container c = container; c != null; c = c.parent) {
      scanned.addAll(c.scans().keySet());
      for (Definition inactive : c.classes.inactive) {
        if (BeanTypes.matches(inactive, type, true)) {
          return inactive.place() + " would do, but its @Profile is not active.";
        }
      }
    }
    if (type.isPrimitive() || (type.getPackageName().equals("java.lang") && !type.isInterface())) {
      return "For a setting, add @Value(\"${name}\").";
    }
    String scans =
        scanned.isEmpty() ? "no package is scanned" : "scanned: " + String.join(", ", scanned);
    if (!type.isInterface() && Annotations.find(type.getAnnotations(), Component.class) != null) {
      return "It is a component in "
          + type.getPackageName()
          + ", but no scan took it ("
          + scans
          + ").";
    }
    return "Put @Component on "
        + (Modifier.isAbstract(type.getModifiers()) ? "an implementation" : "the class")
        + " ("
        + scans
        + "), or declare it with @Bean or <bean>.";
  }

  private List<Definition> matching(Dependency wanted) {
    List<Definition> found = new ArrayList<>();
    for (Definition bean : container.catalog.ofType(wanted.type, true)) {
      if (bean.candidate && qualifies(bean, wanted.annotations)) {
        found.add(bean);
      }
    }
    return found;
  }

  private static boolean qualifies(Definition bean, Annotation[] wanted) {
    String label = label(wanted);
    if (label != null && !isLabelled(bean, label)) {
      return false;
    }
    for (Annotation annotation : wanted) {
      Class<? extends Annotation> type = annotation.annotationType();
      Qualifier meta = type.getAnnotation(Qualifier.class);
      boolean custom =
          meta != null
              ? meta.value().isEmpty()
              : Members.standard(type.getAnnotations(), "inject.Qualifier") != null
                  && !type.getName().endsWith(".inject.Named");
      if (custom
          && !Arrays.asList(annotationsOf(bean)).contains(annotation)
          && !bean.answersTo(Members.attribute(annotation, "value").toString())) {
        return false;
      }
    }
    return true;
  }

  private static Annotation[] annotationsOf(Definition bean) {
    List<Annotation> all = new ArrayList<>();
    if (bean.origin instanceof AnnotatedElement declaration) {
      Collections.addAll(all, declaration.getAnnotations());
    }
    Collections.addAll(all, bean.type().getAnnotations());
    return all.toArray(new Annotation[0]);
  }

  private static NoUniqueBeanDefinitionException ambiguous(
      List<Definition> found, String kind, Dependency wanted, String remedy) {
    StringBuilder text = new StringBuilder().append(found.size()).append(' ').append(kind);
    text.append(" have the type ").append(Types.simpleName(wanted.type)).append(':');
    for (Definition bean : found) {
      text.append("\n  \"").append(bean.name).append("\" from ").append(bean.place());
    }
    return new NoUniqueBeanDefinitionException(text.append('\n').append(remedy).toString());
  }
}
