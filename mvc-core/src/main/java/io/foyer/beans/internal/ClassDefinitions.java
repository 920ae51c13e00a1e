package io.foyer.beans.internal;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Component;
import io.foyer.annotation.ComponentScan;
import io.foyer.annotation.ComponentScans;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.DependsOn;
import io.foyer.annotation.Import;
import io.foyer.annotation.ImportResource;
import io.foyer.annotation.Lazy;
import io.foyer.annotation.Primary;
import io.foyer.annotation.Profile;
import io.foyer.annotation.PropertySource;
import io.foyer.annotation.PropertySources;
import io.foyer.annotation.Scope;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Sources;
import io.foyer.core.internal.Types;
import io.foyer.io.Resource;
import io.foyer.util.StringUtils;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads annotated classes into definitions: components, {@code @Bean} methods, imports and scans.
 */
final class ClassDefinitions {
  final Map<String, List<Class<?>>> scans = new LinkedHashMap<>();

  /** The beans that a profile kept out, to explain a missing bean. */
  final List<Definition> inactive = new ArrayList<>();

  @Nullable Predicate<Class<?>> filter;

  private final Container container;
  private final Map<Class<?>, Definition> components = new HashMap<>();
  private final Set<Class<?>> expanded = new HashSet<>();

  ClassDefinitions(Container container) {
    this.container = container;
  }

  /** Lowers the first letter, but leaves a name such as {@code URLService} alone. */
  static String decapitalize(String name) {
    return name.length() > 1
            && Character.isUpperCase(name.charAt(1))
            && Character.isUpperCase(name.charAt(0))
        ? name
        : StringUtils.uncapitalize(name);
  }

  /** The name of a {@code @Bean} method's bean, then its aliases. */
  static List<String> namesOf(Method method, Class<?> owner) {
    String[] names = Objects.requireNonNull(Annotations.find(method, owner, Bean.class)).name();
    return names.length == 0 ? List.of(method.getName()) : List.of(names);
  }

  void register(Definition bean) {
    if (add(bean, false)) {
      expand(bean);
    }
  }

  void scan(String packages, ScanRules rules, Object origin) {
    List<Definition> added = new ArrayList<>();
    for (String name : StringUtils.tokenizeToStringArray(packages, ",; \t\r\n")) {
      List<Class<?>> found = new PackageScan(container, rules).of(name, origin);
      if (filter != null) {
        found.removeIf(filter.negate());
      }
      Set<Class<?>> all = new LinkedHashSet<>(scans.getOrDefault(name, List.of()));
      all.addAll(found);
      scans.put(name, List.copyOf(all));
      for (Class<?> type : found) {
        Definition bean = new Definition(type, type);
        bean.scanned = true;
        bean.lazy = rules.lazy;
        if (add(bean, false)) {
          added.add(bean);
        }
      }
    }
    for (Definition bean : added) {
      expand(bean);
    }
  }

  /** Defines the bean of a class, unless a profile or an earlier declaration keeps it out. */
  private boolean add(Definition bean, boolean imported) {
    Class<?> type = bean.beanClass;
    try {
      Annotation[] annotations = type.getAnnotations();
      if (!isActive(bean, annotations)) {
        return false;
      }
      boolean nameGiven = !bean.name.isEmpty();
      bean.name = nameGiven ? bean.name : nameOf(type, imported);
      Definition same = components.get(type);
      Definition namesake = container.catalog.own(bean.name);
      if (!nameGiven && (same != null || (imported && expanded.contains(type)))) {
        if (same != null && namesake == null && !imported) {
          container.catalog.alias(same.name, bean.name);
        }
        return false;
      } else if (namesake != null
          && namesake.origin instanceof Class<?> other
          && other != type
          && !nameGiven) {
        throw new Mistake(
            type.getName()
                + " and "
                + other.getName()
                + " both have the bean name \""
                + bean.name
                + "\". Give one of them another in its annotation.");
      } else if (namesake != null && bean.scanned) {
        return false;
      }
      describe(bean, annotations);
      components.put(type, bean);
      container.catalog.add(bean);
      return true;
    } catch (Mistake | LinkageError | TypeNotPresentException e) {
      container.startup.gap(bean.place(), e);
      return false;
    }
  }

  private static String nameOf(Class<?> type, boolean imported) {
    Component component = Annotations.find(type.getAnnotations(), Component.class);
    Annotation named = Members.standard(type.getAnnotations(), "inject.Named");
    String given =
        component != null && !component.value().isEmpty()
            ? component.value()
            : named != null ? Members.attribute(named, "value").toString() : "";
    if (!given.isEmpty() || imported) {
      return given.isEmpty() ? type.getName() : given;
    }
    return decapitalize(
        type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.'));
  }

  private boolean isActive(Definition bean, Annotation[] annotations) {
    Profile profile = Annotations.find(annotations, Profile.class);
    boolean active = profile == null || container.environment().matchesProfiles(profile.value());
    if (!active) {
      inactive.add(bean);
    }
    return active;
  }

  private static void describe(Definition bean, Annotation[] annotations) {
    Scope scope = Annotations.find(annotations, Scope.class);
    if (scope != null) {
      bean.scope = scope.value().isEmpty() ? Definition.SINGLETON : scope.value();
      bean.proxyMode = scope.proxyMode();
    }
    Lazy lazy = Annotations.find(annotations, Lazy.class);
    bean.lazy = lazy != null ? lazy.value() : bean.lazy;
    bean.primary = Annotations.find(annotations, Primary.class) != null;
    DependsOn dependsOn = Annotations.find(annotations, DependsOn.class);
    if (dependsOn != null) {
      Collections.addAll(bean.dependsOn, dependsOn.value());
    }
  }

  /** Follows what the bean's class declares besides the bean itself, once for each class. */
  void expand(Definition bean) {
    Class<?> type = bean.beanClass;
    if (type.getName().startsWith("java.") || !expanded.add(type)) {
      return;
    }
    try {
      Configuration configuration = Annotations.find(type, Configuration.class);
      List<Annotation> annotations = new ArrayList<>();
      for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
        flatten(owner.getDeclaredAnnotations(), annotations);
      }
      for (Annotation annotation : annotations) {
        if (annotation instanceof PropertySource source) {
          readProperties(source);
        }
      }
      if (configuration != null) {
        addNested(type);
      }
      for (Annotation annotation : annotations) {
        if (annotation instanceof ComponentScan scan) {
          scan(scan, type);
        } else if (annotation instanceof Import imports) {
          for (Class<?> imported : imports.value()) {
            addImported(imported);
          }
        }
      }
      if (container.membersOf(type).declaresBeans) {
        addBeanMethods(bean, configuration != null && configuration.proxyBeanMethods());
      }
      for (Annotation annotation : annotations) {
        if (annotation instanceof ImportResource resource) {
          for (String location : merged(resource, ImportResource.class).value()) {
            container.startup.readXml(
                container.environment().resolveRequiredPlaceholders(location));
          }
        }
      }
    } catch (RuntimeException | LinkageError e) {
      container.startup.gap(bean.place(), e);
    }
  }

  /** Lists annotations with those that they repeat or are composed of. */
  private static void flatten(Annotation[] annotations, List<Annotation> all) {
    for (Annotation annotation : annotations) {
      Class<? extends Annotation> type = annotation.annotationType();
      if (annotation instanceof PropertySources sources) {
        Collections.addAll(all, sources.value());
      } else if (annotation instanceof ComponentScans several) {
        Collections.addAll(all, several.value());
      } else if (!type.getName().startsWith("java.") && !all.contains(annotation)) {
        all.add(annotation);
        Annotation[] composed = {annotation};
        for (Annotation meta : type.getDeclaredAnnotations()) {
          // The composed annotation may override attributes of the one that it carries.
          flatten(
              new Annotation[] {
                meta instanceof ComponentScan || meta instanceof PropertySource
                    ? Objects.requireNonNull(Annotations.find(composed, meta.annotationType()))
                    : meta
              },
              all);
        }
      }
    }
  }

  private static <A extends Annotation> A merged(A annotation, Class<A> type) {
    return Objects.requireNonNull(Annotations.find(new Annotation[] {annotation}, type));
  }

  private void readProperties(PropertySource source) {
    for (String location : source.value()) {
      try {
        for (Resource file :
            container
                .finder()
                .existing(container.environment().resolveRequiredPlaceholders(location))) {
          container.environment().addFile(Finder.properties(file, source.encoding()));
        }
      } catch (Finder.NotFound | Placeholders.Unset e) {
        if (!source.ignoreResourceNotFound()) {
          throw new Mistake("@PropertySource: " + e.getMessage());
        }
      }
    }
  }

  private void addNested(Class<?> outer) {
    Map<String, Class<?>> byName = new TreeMap<>();
    for (Class<?> nested : outer.getDeclaredClasses()) {
      if (Modifier.isStatic(nested.getModifiers())
          && !Modifier.isAbstract(nested.getModifiers())
          && Annotations.find(nested.getAnnotations(), Component.class) != null) {
        byName.put(nested.getName(), nested);
      }
    }
    for (Class<?> nested : byName.values()) {
      addImported(nested);
    }
  }

  private void addImported(Class<?> type) {
    Definition bean = new Definition(type, type);
    if (add(bean, true)) {
      expand(bean);
    } else if (components.containsKey(type)) {
      // Its beans must come before those of the importer, which may replace them.
      expand(components.get(type));
    }
  }

  private void scan(ComponentScan declared, Class<?> owner) {
    ComponentScan scan = merged(declared, ComponentScan.class);
    ScanRules rules = new ScanRules();
    rules.components = scan.useDefaultFilters();
    rules.lazy = scan.lazyInit();
    for (boolean include : new boolean[] {true, false}) {
      for (ComponentScan.Filter rule : include ? scan.includeFilters() : scan.excludeFilters()) {
        for (Class<?> type : rule.value().length > 0 ? rule.value() : rule.classes()) {
          rules.add(include, rule.type(), type);
        }
        for (String pattern : rule.pattern()) {
          rules.add(include, rule.type(), pattern);
        }
      }
    }
    List<String> packages = new ArrayList<>(List.of(scan.value()));
    for (Class<?> member : scan.basePackageClasses()) {
      packages.add(member.getPackageName());
    }
    String names = packages.isEmpty() ? owner.getPackageName() : String.join(",", packages);
    if (names.isBlank()) {
      throw new Mistake(
          "@ComponentScan would search the whole class path. Name a package, or move the class into one.");
    }
    scan(container.environment().resolveRequiredPlaceholders(names), rules, owner);
  }

  private void addBeanMethods(Definition configuration, boolean intercept) {
    Class<?> type = configuration.beanClass;
    List<Method> intercepted = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Method method : beanMethods(type)) {
      try {
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        if (intercept && !isStatic && Subclasses.canOverride(method, type)) {
          intercepted.add(method);
        }
        addBeanMethod(method, configuration, names);
        if (intercept
            && !isStatic
            && (method.getModifiers() & (Modifier.PRIVATE | Modifier.FINAL)) != 0) {
          throw new Mistake("A @Bean method of a @Configuration class cannot be private or final.");
        }
      } catch (Mistake e) {
        container.startup.report(WiringException.at(Sources.describe(method), e));
      }
    }
    if (!intercepted.isEmpty() && Modifier.isFinal(type.getModifiers())) {
      container.startup.problem(
          configuration.place()
              + ": A @Configuration class with @Bean methods cannot be final. Remove final, or set proxyBeanMethods = false.");
    } else {
      configuration.intercepted = intercepted;
    }
  }

  private void addBeanMethod(Method method, Definition configuration, Set<String> taken) {
    Class<?> type = configuration.beanClass;
    Bean declaration = Objects.requireNonNull(Annotations.find(method, type, Bean.class));
    List<String> names = namesOf(method, type);
    Definition bean = new Definition(type, method).named(names.get(0));
    bean.declaredType = Types.resolve(method.getGenericReturnType(), type);
    if (!isActive(bean, method.getAnnotations())) {
      return;
    } else if (method.getReturnType() == void.class) {
      throw new Mistake("A @Bean method must return the bean.");
    } else if (!taken.add(names.get(0))) {
      throw new Mistake(
          "Another @Bean method of the class also declares \"" + names.get(0) + "\". Rename one.");
    }
    Definition existing = container.catalog.own(names.get(0));
    if (existing == configuration) {
      throw new Mistake("The bean has the name of its own configuration class. Rename one.");
    } else if (existing != null && (existing.origin instanceof String || existing.supplied)) {
      return; // XML and ready-made objects override Java configuration.
    }

    bean.factoryBean = Modifier.isStatic(method.getModifiers()) ? null : configuration.name;
    bean.initMethod = declaration.initMethod();
    bean.destroyMethod = declaration.destroyMethod();
    bean.candidate = declaration.autowireCandidate();
    bean.lazy = configuration.lazy;
    describe(bean, method.getAnnotations());
    container.catalog.add(bean);
    for (String alias : names.subList(1, names.size())) {
      container.catalog.alias(bean.name, alias);
    }
  }

  /** In the order of the source, which reflection does not keep; a subclass's come first. */
  private static List<Method> beanMethods(Class<?> type) {
    List<Method> instanceMethods = Methods.of(type);
    List<Method> ordered = new ArrayList<>();
    for (Class<?> owner : Methods.hierarchy(type)) {
      List<Method> own = new ArrayList<>();
      for (Method method : owner.getDeclaredMethods()) {
        if ((Modifier.isStatic(method.getModifiers()) || instanceMethods.contains(method))
            && Annotations.find(method, type, Bean.class) != null) {
          own.add(method);
        }
      }
      ordered.addAll(own.size() > 1 ? ClassOutline.inSourceOrder(owner, own) : own);
    }
    return ordered;
  }
}
