package io.foyer.beans.internal;

import io.foyer.annotation.ScopedProxyMode;
import io.foyer.beans.FactoryBean;
import io.foyer.beans.NoSuchBeanDefinitionException;
import io.foyer.core.Order;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Sources;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How one bean is made and, once it is, its instance. The readers of configuration fill in the
 * public fields before the container creates anything.
 *
 * <p>An argument or a property is given as a <em>recipe</em>: text, a {@link Ref}, a definition (an
 * inner bean), an {@link Operand} (text with a type), a list, set or map of recipes, null, or any
 * other object, which stands for itself.
 */
public final class Definition implements Supplier<Object> {
  public static final String SINGLETON = "singleton";
  public static final String PROTOTYPE = "prototype";

  /** As a destroy method: {@code close} or {@code shutdown}, whichever the bean has. */
  public static final String INFERRED = "(inferred)";

  /** The class to instantiate, or the one that has the static factory method. */
  public Class<?> beanClass;

  public @Nullable String factoryBean;
  public @Nullable String factoryMethod;

  /** Makes the bean in place of a constructor. */
  public @Nullable Supplier<?> supplier;

  /** A recipe that is the whole bean. */
  public @Nullable Object content;

  public final List<Operand> arguments = new ArrayList<>();
  public final Map<String, @Nullable Object> properties = new LinkedHashMap<>();

  /** Where a property is set, if that is not the place of the bean. */
  public final Map<String, String> propertyPlaces = new HashMap<>();

  public final List<String> dependsOn = new ArrayList<>();
  public final List<String> qualifiers = new ArrayList<>();
  public String scope = SINGLETON;
  public ScopedProxyMode proxyMode = ScopedProxyMode.NO;

  /** One of no, byName, byType and constructor. */
  public String autowire = "no";

  public String initMethod = "";
  public String destroyMethod = "";
  public boolean lazy;
  public boolean primary;
  public boolean candidate = true;

  /** Init and destroy methods to call only if the bean has them. */
  public String defaultInitMethod = "";

  public String defaultDestroyMethod = "";

  String name = "";
  final List<String> aliases = new ArrayList<>();

  /** A class, a {@code @Bean} method, or the text of a place; described only for a report. */
  final Object origin;

  /** The {@code @Bean} methods of this bean whose calls go through the container. */
  List<Method> intercepted = List.of();

  boolean scanned;

  /** Whether the instance was handed over finished. */
  boolean supplied;

  /** What a test makes of the singleton before anyone is given it. */
  @Nullable UnaryOperator<Object> wrapper;

  boolean abandoned;
  @Nullable Container container;
  volatile @Nullable Type declaredType;
  volatile @Nullable Object instance;

  /** What callers get, when that never changes: the instance, its product or its scoped proxy. */
  volatile @Nullable Object exposed;

  /** The singleton while it is being injected, for beans that refer back to it. */
  @Nullable Object unfinished;

  volatile @Nullable WiringException failure;

  /** Defines a bean at a place such as {@code beans.xml:12}. */
  public Definition(Class<?> beanClass, String place) {
    this.beanClass = beanClass;
    this.origin = place;
  }

  Definition(Class<?> beanClass, AnnotatedElement origin) {
    this.beanClass = beanClass;
    this.origin = origin;
  }

  public Definition named(String name) {
    this.name = name;
    return this;
  }

  public Definition argument(@Nullable Object recipe) {
    arguments.add(new Operand(recipe, -1, null, null));
    return this;
  }

  public Definition property(String property, @Nullable Object recipe) {
    properties.put(property, recipe);
    return this;
  }

  /** Marks a definition that its reader gave up on; the problem is already in the report. */
  public void abandon() {
    abandoned = true;
    failure = WiringException.absent(place() + ": the bean could not be defined.");
  }

  public String name() {
    return name;
  }

  public List<String> aliases() {
    return aliases;
  }

  public boolean isSingleton() {
    return scope.equals(SINGLETON);
  }

  /** Whether the bean could not be built, for a reason that is already in the report. */
  public boolean failed() {
    return failure != null;
  }

  /** The application's class of what {@link #get} returns, as far as it is known now. */
  public Class<?> type() {
    return BeanTypes.actual(this);
  }

  /** The bean, or its scoped proxy. */
  @Override
  public Object get() {
    Object bean = exposed;
    return present(bean != null ? bean : owner().instances.get(this));
  }

  /** The instance that is current in the bean's scope, never a proxy. */
  public Object target() {
    return present(owner().instances.target(this));
  }

  /** A new instance, for a scope to keep. */
  public Object create() {
    return owner().instances.create(this, null);
  }

  /** The one instance that the container keeps and destroys, whatever the scope. */
  public Object shared() {
    return owner().instances.shared(this);
  }

  /** What destroys an instance, or null if nothing needs to. It is serializable if the bean is. */
  public @Nullable Runnable disposal(Object bean) {
    return Disposal.of(this, bean);
  }

  /** The annotation from the {@code @Bean} method or else from the class. */
  public <A extends Annotation> @Nullable A annotation(Class<A> type) {
    A found = origin instanceof Method method ? Annotations.find(method, type) : null;
    return found != null ? found : Annotations.find(type(), type);
  }

  /** The place among beans of one kind, from {@code Ordered} or {@code @Order}. */
  public int order() {
    return order(exposed);
  }

  /** {@code @Order} on a {@code @Bean} method comes first, as it speaks of this very bean. */
  int order(@Nullable Object bean) {
    Order order = origin instanceof Method method ? Annotations.find(method, Order.class) : null;
    if (order == null && !isProxied() && bean instanceof Ordered ordered) {
      return ordered.getOrder();
    }
    order = order != null ? order : Annotations.find(type(), Order.class);
    return order == null ? Ordered.LOWEST_PRECEDENCE : order.value();
  }

  /** Where the bean is declared. This may read a class file, so it is for reports only. */
  public String place() {
    if (origin instanceof Method method) {
      return Sources.describe(method);
    }
    return origin instanceof Class<?> type ? Sources.describe(type) : origin.toString();
  }

  boolean answersTo(String other) {
    return name.equals(other) || aliases.contains(other);
  }

  void supply(Object finished) {
    supplied = true;
    scope = SINGLETON;
    instance = finished;
    exposed = finished instanceof FactoryBean ? null : finished;
    failure = null;
  }

  public boolean isProxied() {
    return !isSingleton()
        && (proxyMode == ScopedProxyMode.TARGET_CLASS || proxyMode == ScopedProxyMode.INTERFACES);
  }

  Container owner() {
    return Objects.requireNonNull(container);
  }

  private Object present(@Nullable Object bean) {
    if (bean == null || bean == Instances.NOTHING) {
      throw new NoSuchBeanDefinitionException(
          "The bean \"" + name + "\" is null: " + place() + " returned nothing.");
    }
    return bean;
  }
}
