package io.foyer.beans.internal;

import io.foyer.annotation.Component;
import io.foyer.annotation.FilterType;
import io.foyer.core.internal.ClassFiles;
import io.foyer.core.internal.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.annotation.Inherited;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes of a package that the rules take. Others are not loaded, unless a filter asks
 * about their supertypes.
 */
final class PackageScan {
  private final Container container;
  private final ClassLoader loader;
  private final ScanRules rules;
  private final Map<String, Set<String>> metaAnnotations = new HashMap<>();

  PackageScan(Container container, ScanRules rules) {
    this.container = container;
    this.loader = container.classLoader();
    this.rules = rules;
  }

  /** In the order of their file names. The origin, a class or a place, is for reports. */
  List<Class<?>> of(String packageName, Object origin) {
    Set<String> files = new TreeSet<>();
    for (ClassPathFiles.Entry entry :
        new ClassPathFiles(loader).matching(packageName.replace('.', '/') + "/**/*.class")) {
      files.add(entry.name());
    }
    if (files.isEmpty()) {
      container.startup.warn(
          (origin instanceof Class<?> type ? Sources.describe(type) : origin)
              + ": The package "
              + packageName
              + " has no classes. Check its spelling.");
    }
    List<Class<?>> found = new ArrayList<>();
    for (String file : files) {
      ClassOutline outline = read(file);
      if (outline != null && outline.instantiable && isTaken(outline)) {
        try {
          found.add(Class.forName(outline.name, false, loader));
        } catch (ClassNotFoundException | LinkageError e) {
          container.startup.gap(
              "The component "
                  + outline.name
                  + " cannot be loaded ("
                  + e
                  + "). Check the application's dependencies.");
        }
      }
    }
    return found;
  }

  private @Nullable ClassOutline read(String file) {
    try (InputStream in = loader.getResourceAsStream(file)) {
      ClassOutline outline =
          in == null ? null : new ClassOutline(ClassFiles.reader(in.readAllBytes()));
      // A stray copy, whose place does not match its name, could never be loaded.
      return outline != null && file.equals(outline.name.replace('.', '/') + ".class")
          ? outline
          : null;
    } catch (IOException | RuntimeException e) {
      container.startup.warn(
          "The scan passed over " + file + ", which is not a readable class file.");
      return null;
    }
  }

  private boolean isTaken(ClassOutline outline) {
    boolean component =
        rules.components
            && (carries(outline, Component.class.getName())
                || carries(outline, "jakarta.inject.Named"));
    return (component || matches(outline, rules.included)) && !matches(outline, rules.excluded);
  }

  private boolean matches(ClassOutline outline, List<ScanRules.Rule> filters) {
    for (ScanRules.Rule rule : filters) {
      if (rule.subject() instanceof Pattern pattern
          ? pattern.matcher(outline.name).matches()
          : matches(outline, rule.kind(), (Class<?>) rule.subject())) {
        return true;
      }
    }
    return false;
  }

  private boolean matches(ClassOutline outline, FilterType kind, Class<?> subject) {
    if (kind == FilterType.ANNOTATION && carries(outline, subject.getName())) {
      return true;
    }
    boolean needsSupertypes =
        kind == FilterType.ASSIGNABLE_TYPE || subject.isAnnotationPresent(Inherited.class);
    Class<?> type = needsSupertypes ? load(outline.name) : null;
    return type != null
        && (kind == FilterType.ANNOTATION
            ? type.isAnnotationPresent(subject.asSubclass(Annotation.class))
            : subject.isAssignableFrom(type));
  }

  private boolean carries(ClassOutline outline, String wanted) {
    for (String annotation : outline.annotations) {
      Set<String> carried = metaAnnotations.get(annotation);
      if (carried == null) {
        carried = new HashSet<>();
        collect(load(annotation), carried);
        metaAnnotations.put(annotation, carried);
      }
      if (carried.contains(wanted)) {
        return true;
      }
    }
    return false;
  }

  private static void collect(@Nullable Class<?> annotation, Set<String> names) {
    if (annotation != null
        && !annotation.getName().startsWith("java.")
        && names.add(annotation.getName())) {
      for (Annotation meta : annotation.getDeclaredAnnotations()) {
        collect(meta.annotationType(), names);
      }
    }
  }

  private @Nullable Class<?> load(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }
}
