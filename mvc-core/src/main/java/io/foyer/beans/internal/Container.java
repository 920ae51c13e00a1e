package io.foyer.beans.internal;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.BeanFactory;
import io.foyer.beans.BeansException;
import io.foyer.beans.ConfigurableEnvironment;
import io.foyer.beans.ContextClosedEvent;
import io.foyer.beans.Environment;
import io.foyer.beans.ObjectProvider;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Types;
import io.foyer.message.AbstractMessageSource;
import io.foyer.message.MessageSource;
import io.foyer.message.StaticMessageSource;
import java.io.Closeable;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The machinery behind one application context, and the face that it shows to the rest of Foyer.
 *
 * <p>Sources are only noted until {@link #start}, which reads them, creates the singletons, and
 * puts all that goes wrong into one report.
 */
public final class Container {
  private enum State {
    NEW,
    STARTING,
    ACTIVE,
    CLOSING,
    CLOSED
  }

  final ApplicationContext context;
  final Catalog catalog = new Catalog(this);
  final Instances instances = new Instances(this);
  final Injector injector = new Injector(this);
  final Creator creator = new Creator(this);
  final ClassDefinitions classes = new ClassDefinitions(this);
  final Startup startup = new Startup(this);
  Host host = new Host();
  @Nullable Container parent;

  private final PropertyStack environment = new PropertyStack(this);
  private final Map<Class<?>, Members> members = new ConcurrentHashMap<>();
  private @Nullable ClassLoader loader;
  private @Nullable Coercion coercion;
  private volatile @Nullable MessageSource messages;
  private volatile State state = State.NEW;

  public Container(ApplicationContext context) {
    this.context = context;
  }

  public static Container of(ApplicationContext context) {
    Container own = Facets.find(context, Container.class);
    if (own != null) {
      return own;
    }
    throw new IllegalArgumentException(
        context.getClass().getName()
            + " is not one of Foyer's contexts. To use the beans of another container, declare a BeanLookup.");
  }

  // Before the start.

  public void setParent(@Nullable ApplicationContext context) {
    parent = context == null ? null : of(context);
  }

  public void setHost(Host host) {
    this.host = host;
  }

  public void setClassLoader(ClassLoader loader) {
    this.loader = loader;
  }

  /** Adds component and configuration classes. */
  public void register(Class<?>... types) {
    for (Class<?> type : types) {
      note(type);
    }
  }

  /** Adds one bean, made by the supplier or else by a constructor. */
  public void register(@Nullable String name, Class<?> type, @Nullable Supplier<?> supplier) {
    Definition bean = new Definition(type, type).named(name == null ? "" : name);
    bean.supplier = supplier;
    note(bean);
  }

  /** Adds a finished object, which is neither injected, initialised nor destroyed. */
  public void registerInstance(String name, Object instance) {
    Definition bean = new Definition(instance.getClass(), instance.getClass()).named(name);
    bean.supply(instance);
    note(bean);
  }

  public void scan(String... packages) {
    note(new Startup.Source(List.of(packages), true));
  }

  /** Adds XML files, configuration classes and packages, each told by its form. */
  public void load(String... locations) {
    note(new Startup.Source(List.of(locations), false));
  }

  /** Like {@link #load}, but in place of the locations set before. */
  public void setLocations(String... locations) {
    checkNew();
    startup.locations = locations.clone();
  }

  public void replace(Replacement replacement) {
    checkNew();
    startup.replacements.add(replacement);
  }

  /** Makes every scan pass over the classes that the filter refuses. */
  public void filterScans(Predicate<Class<?>> filter) {
    classes.filter = filter;
  }

  private void note(Object source) {
    checkNew();
    startup.sources.add(source);
  }

  private void checkNew() {
    if (!isNew()) {
      throw new IllegalStateException(
          "The context has been started already. Configure it before refresh(), and call that once.");
    }
  }

  // Life cycle.

  /**
   * Adds what goes wrong to the report and does not throw; the beans that could be built are
   * usable.
   */
  public void start(Problems problems) {
    checkNew();
    loader = classLoader();
    state = State.STARTING;
    startup.run(problems);
    state = State.ACTIVE;
  }

  public void close() {
    synchronized (this) {
      if (!isActive() || state == State.CLOSING) {
        return;
      }
      state = State.CLOSING;
    }
    try {
      if (startup.succeeded()) {
        publish(new ContextClosedEvent(context));
      }
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(Container.class)
          .warn("A listener failed while the context closed", e);
    } finally {
      instances.destroyAll();
      state = State.CLOSED;
    }
  }

  public boolean isNew() {
    return state == State.NEW;
  }

  public boolean isActive() {
    return state != State.NEW && state != State.CLOSED;
  }

  boolean isStarting() {
    return state == State.STARTING;
  }

  void checkNotClosed() {
    if (!isActive()) {
      throw new IllegalStateException(
          isNew() ? "The context is not started. Call refresh() first." : "The context is closed.");
    }
  }

  public void publish(Object event) {
    Events.publish(this, event);
  }

  // Finding beans.

  public List<Definition> definitions(boolean withAncestors) {
    return catalog.all(withAncestors);
  }

  public List<Definition> definitions(Class<?> type, boolean withAncestors) {
    return catalog.ofType(type, withAncestors);
  }

  /**
   * The definition with this name or alias, here or in an ancestor; a leading {@code &} is ignored.
   */
  public @Nullable Definition definition(String name) {
    return catalog.find(
        name.startsWith(BeanFactory.FACTORY_BEAN_PREFIX) ? name.substring(1) : name);
  }

  public Definition required(String name) {
    Definition bean = definition(name);
    if (bean == null) {
      throw catalog.missing(name);
    }
    return bean;
  }

  /** The beans of a type in their order, without those that failed. */
  public <T> List<T> ordered(Class<T> type, boolean withAncestors) {
    return new ArrayList<>(named(type, withAncestors).values());
  }

  /** Like {@link #ordered}, by name. */
  @SuppressWarnings("unchecked")
  public <T> Map<String, T> named(Class<T> type, boolean withAncestors) {
    List<Definition> sound = new ArrayList<>();
    for (Definition bean : catalog.ofType(type, withAncestors)) {
      if (!bean.failed()) {
        sound.add(bean);
      }
    }
    return (Map<String, T>) Injector.instancesOf(sound, true);
  }

  /** Creates the beans, and returns them by name in the order given. */
  public Map<String, Object> beans(List<Definition> definitions) {
    checkNotClosed();
    return Injector.instancesOf(definitions, false);
  }

  public Object bean(String name, Class<?> type) {
    checkNotClosed();
    Definition bean = definition(name);
    Object found =
        bean == null
            ? injector.lookUp(type, name)
            : name.startsWith(BeanFactory.FACTORY_BEAN_PREFIX)
                ? bean.owner().instances.raw(bean)
                : bean.get();
    if (found == null) {
      throw catalog.missing(name);
    } else if (!Types.boxed(type).isInstance(found)) {
      throw new BeansException(
          "The bean \""
              + name
              + "\" is a "
              + Subclasses.userClass(found.getClass()).getName()
              + ", not a "
              + type.getName()
              + ".");
    }
    return found;
  }

  /**
   * The one bean of a type, from the nearest context that has any. Arguments are for a prototype.
   */
  public Object bean(Class<?> type, @Nullable Object[] arguments) {
    checkNotClosed();
    Dependency wanted = Dependency.on(type, null, true);
    for (Container holder = this; holder != null; holder = holder.parent) {
      List<Definition> found = holder.catalog.ofType(type, false);
      if (!found.isEmpty()) {
        Definition preferred = found.size() == 1 ? null : holder.injector.candidates.own(wanted);
        return bean(
            preferred != null ? preferred : injector.candidates.choose(found, wanted), arguments);
      }
    }
    return new BeanHandle<>(injector, wanted).getObject();
  }

  public Object bean(Definition bean, @Nullable Object[] arguments) {
    checkNotClosed();
    return arguments.length > 0 && bean.scope.equals(Definition.PROTOTYPE)
        ? bean.owner().instances.create(bean, arguments)
        : bean.get();
  }

  public <T> ObjectProvider<T> provider(Class<T> type) {
    return new BeanHandle<>(injector, Dependency.on(type, null, true));
  }

  /** Injects the annotated fields and methods of an object that is no bean, such as a test. */
  public void inject(Object instance) {
    for (AccessibleObject member : membersOf(instance.getClass()).injected) {
      injector.inject(member, instance.getClass(), instance, null);
    }
  }

  /** What a bean's constructor would be given for this parameter. */
  public @Nullable Object resolve(Parameter parameter) {
    return injector.supply(
        Dependency.of(parameter, parameter.getDeclaringExecutable().getDeclaringClass(), null),
        false);
  }

  /** Each package that was scanned, with the classes found in it. */
  public Map<String, List<Class<?>>> scans() {
    return classes.scans;
  }

  /**
   * The only source of messages, or among several the one named messageSource or the primary one;
   * else the parent's.
   */
  public MessageSource messages() {
    MessageSource known = messages;
    if (known != null) {
      return known;
    }
    List<Definition> all = catalog.ofType(MessageSource.class, false);
    Definition best = all.size() == 1 ? all.get(0) : null;
    for (Definition bean : all) {
      best = bean.answersTo("messageSource") || (best == null && bean.primary) ? bean : best;
    }
    known =
        best != null && !best.failed()
            ? (MessageSource) best.get()
            : parent != null ? parent.messages() : new StaticMessageSource();
    if (parent != null
        && best != null
        && known instanceof AbstractMessageSource own
        && own.getParentMessageSource() == null) {
      own.setParentMessageSource(parent.messages());
    }
    messages = state == State.ACTIVE ? known : null;
    return known;
  }

  public @Nullable ApplicationContext parentContext() {
    return parent == null ? null : parent.context;
  }

  // Services for the readers of configuration and for the parts above.

  public PropertyStack environment() {
    return environment;
  }

  public Finder finder() {
    return new Finder(host, classLoader());
  }

  public ClassLoader classLoader() {
    ClassLoader chosen = loader != null ? loader : Thread.currentThread().getContextClassLoader();
    return chosen != null ? chosen : Container.class.getClassLoader();
  }

  Coercion coercion() {
    Coercion known = coercion;
    if (known == null) {
      known = new Coercion(this);
      coercion = known;
    }
    return known;
  }

  Recipes recipes() {
    return new Recipes(this);
  }

  Members membersOf(Class<?> type) {
    Members known = members.get(type);
    if (known == null) {
      known = new Members(type);
      members.put(type, known);
    }
    return known;
  }

  /** What can be injected without being a bean. */
  @Nullable Object builtIn(Class<?> type) {
    if (type != Object.class
        && type.isInstance(context)
        && !type.isAssignableFrom(Closeable.class)) {
      return context;
    }
    return type == Environment.class || type == ConfigurableEnvironment.class
        ? environment
        : host.builtIn(type);
  }
}
