package io.foyer.test.context;

import io.foyer.annotation.Configuration;
import io.foyer.annotation.Import;
import io.foyer.core.internal.Annotations;
import io.foyer.test.internal.Application;
import io.foyer.util.StringUtils;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a test says about its context. Tests with equal blueprints share one.
 *
 * @param levels the contexts to start, each the parent of the next
 * @param slice the part of the application that {@link WebMvcTest} chose
 */
record Blueprint(
    List<Level> levels,
    @Nullable WebSlice slice,
    Set<String> profiles,
    List<String> propertyFiles,
    List<String> properties,
    String webRoot,
    Set<StandIn.Key> standIns) {
  /** The sources of one context. */
  record Level(List<Class<?>> classes, List<String> locations) {
    static final Level EMPTY = new Level(List.of(), List.of());

    Level plus(Level more) {
      return new Level(
          Stream.concat(classes.stream(), more.classes.stream()).distinct().toList(),
          Stream.concat(locations.stream(), more.locations.stream()).distinct().toList());
    }
  }

  static Blueprint of(Lineage lineage, List<StandIn> standIns) {
    Optional<WebMvcTest> sliced = lineage.nearest(WebMvcTest.class);
    List<Level> levels = declaredLevels(lineage);
    boolean configured = !levels.isEmpty();
    if (!configured) {
      levels.add(
          sliced.isPresent()
              ? Level.EMPTY
              : lineage.classes().stream()
                  .map(Blueprint::defaultsOf)
                  .reduce(Level.EMPTY, Level::plus));
    }
    Level last = levels.remove(levels.size() - 1).plus(additions(lineage));
    if (last.equals(Level.EMPTY) && sliced.isEmpty() && standIns.isEmpty()) {
      String name = lineage.test().getSimpleName();
      throw new IllegalStateException(
          name
              + " has no configuration. Name classes or XML files in @ContextConfiguration, or give it a static nested @Configuration class or a file "
              + name
              + "-context.xml.");
    }
    levels.add(last);

    Set<String> profiles = new LinkedHashSet<>();
    lineage
        .all(ActiveProfiles.class, ActiveProfiles::inheritProfiles)
        .forEach(declared -> Collections.addAll(profiles, declared.annotation().profiles()));
    List<String> properties = new ArrayList<>();
    sliced.ifPresent(test -> Collections.addAll(properties, test.properties()));
    lineage
        .all(TestPropertySource.class, TestPropertySource::inheritProperties)
        .forEach(declared -> Collections.addAll(properties, declared.annotation().properties()));
    return new Blueprint(
        levels,
        sliced.map(test -> WebSlice.of(test, lineage.test(), !configured)).orElse(null),
        profiles,
        propertyFiles(lineage),
        properties,
        // @WebMvcTest carries the default, which must not hide a root that a superclass names.
        lineage
            .all(WebAppConfiguration.class, web -> web.value().equals(Application.WEBAPP))
            .stream()
            .map(declared -> declared.annotation().value())
            .findFirst()
            .orElse(Application.WEBAPP),
        standIns.stream().map(StandIn::key).collect(Collectors.toSet()));
  }

  private static List<Level> declaredLevels(Lineage lineage) {
    Map<Object, Level> levels = new LinkedHashMap<>();
    for (Class<?> owner : lineage.classes()) {
      ContextHierarchy hierarchy =
          Annotations.find(owner.getDeclaredAnnotations(), ContextHierarchy.class);
      for (Annotation annotation :
          hierarchy != null ? hierarchy.value() : owner.getDeclaredAnnotations()) {
        ContextConfiguration declared =
            Annotations.find(new Annotation[] {annotation}, ContextConfiguration.class);
        if (declared != null) {
          Level level =
              new Level(
                  List.of(declared.classes()),
                  Stream.of(declared.locations())
                      .map(location -> locate(location, owner))
                      .toList());
          levels.merge(
              hierarchy != null && declared.name().isEmpty() ? levels.size() : declared.name(),
              level.equals(Level.EMPTY) ? defaultsOf(owner) : level,
              (inherited, own) -> declared.inheritLocations() ? inherited.plus(own) : own);
        }
      }
    }
    return new ArrayList<>(levels.values());
  }

  private static Level defaultsOf(Class<?> owner) {
    List<Class<?>> nested =
        nested(owner, Configuration.class)
            .filter(type -> Annotations.find(type, TestConfiguration.class) == null)
            .toList();
    String file = owner.getSimpleName() + "-context.xml";
    return nested.isEmpty() && owner.getResource(file) != null
        ? new Level(List.of(), List.of(locate(file, owner)))
        : new Level(nested, List.of());
  }

  /** What is loaded on top of any configuration. */
  private static Level additions(Lineage lineage) {
    List<Class<?>> classes = new ArrayList<>();
    lineage
        .all(Import.class, any -> true)
        .forEach(declared -> Collections.addAll(classes, declared.annotation().value()));
    lineage
        .classes()
        .forEach(owner -> nested(owner, TestConfiguration.class).forEach(classes::add));
    return new Level(classes, List.of());
  }

  private static Stream<Class<?>> nested(Class<?> owner, Class<? extends Annotation> mark) {
    return Stream.of(owner.getDeclaredClasses())
        .filter(
            type -> Modifier.isStatic(type.getModifiers()) && Annotations.find(type, mark) != null)
        .sorted(Comparator.comparing(Class::getName));
  }

  private static List<String> propertyFiles(Lineage lineage) {
    List<String> files = new ArrayList<>();
    for (var declared :
        lineage.all(TestPropertySource.class, TestPropertySource::inheritLocations)) {
      TestPropertySource source = declared.annotation();
      if (source.locations().length + source.properties().length == 0) {
        files.add(locate(declared.owner().getSimpleName() + ".properties", declared.owner()));
      }
      for (String location : source.locations()) {
        files.add(locate(location, declared.owner()));
      }
    }
    return files;
  }

  private static String locate(String location, Class<?> owner) {
    if (location.contains(":")) {
      return location;
    }
    String path =
        location.startsWith("/")
            ? location
            : "/" + owner.getPackageName().replace('.', '/') + "/" + location;
    return "classpath:" + StringUtils.cleanPath(path).replaceFirst("^/+", "");
  }
}
