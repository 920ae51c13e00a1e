package io.foyer.beans.internal;

import io.foyer.annotation.ScopedProxyMode;
import io.foyer.beans.FactoryBean;
import io.foyer.core.internal.Mistake;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out the instance that a bean's scope calls for, finds cycles, and destroys singletons. */
final class Instances {
  /** Stands for the null that a factory returned. */
  static final Object NOTHING = new Object();

  private final Container container;
  private final Object lock = new Object();
  private final Deque<Runnable> disposals = new ArrayDeque<>();

  /** The beans that this thread is creating, outermost first. Removed whenever it is empty. */
  @SuppressWarnings("ThreadLocalUsage") // Each container has its own chain.
  private final ThreadLocal<@Nullable List<Definition>> underway = new ThreadLocal<>();

  Instances(Container container) {
    this.container = container;
  }

  /** The bean or its scoped proxy; null if its factory returned null. */
  static @Nullable Object of(Definition bean) {
    Object found = bean.exposed;
    found = found != null ? found : bean.owner().instances.get(bean);
    return found == NOTHING ? null : found;
  }

  Object get(Definition bean) {
    if (!bean.isProxied()) {
      return target(bean);
    }
    synchronized (lock) {
      Object proxy = bean.exposed;
      if (proxy == null) {
        try {
          proxy =
              Forwarder.proxy(
                  bean.type(),
                  bean.proxyMode == ScopedProxyMode.INTERFACES,
                  container.host.targetOf(bean));
        } catch (Mistake mistake) {
          throw WiringException.at(bean.place(), mistake);
        }
        bean.exposed = proxy;
      }
      return proxy;
    }
  }

  Object target(Definition bean) {
    if (!bean.isSingleton()) {
      return product(bean, raw(bean));
    }
    synchronized (lock) {
      Object found = bean.exposed;
      if (found == null) {
        Object raw = raw(bean);
        found = product(bean, raw);
        if (bean.instance != null
            && (!(raw instanceof FactoryBean<?> factory) || factory.isSingleton())) {
          found = bean.wrapper == null ? found : bean.wrapper.apply(found);
          bean.exposed = found;
        }
      }
      return found;
    }
  }

  /** The instance itself, which for a factory bean is the factory. */
  Object raw(Definition bean) {
    if (bean.scope.equals(Definition.PROTOTYPE)) {
      return create(bean, null);
    }
    return bean.isSingleton() ? shared(bean) : container.host.scoped(bean);
  }

  Object shared(Definition bean) {
    synchronized (lock) {
      Object found = bean.instance != null ? bean.instance : bean.unfinished;
      if (found == null) {
        container.checkNotClosed();
        found = createOwned(bean);
        bean.instance = found;
      }
      return found;
    }
  }

  /** Creates a bean that is destroyed with the container. */
  Object createOwned(Definition bean) {
    Object created = create(bean, null);
    Runnable disposal = Disposal.of(bean, created);
    if (disposal != null) {
      synchronized (lock) {
        disposals.push(disposal);
      }
    }
    return created;
  }

  /** Creates a new instance, from the given arguments if there are any. */
  Object create(Definition bean, @Nullable Object @Nullable [] arguments) {
    WiringException failure = bean.failure;
    if (failure != null) {
      throw failure;
    }
    List<Definition> chain = underway.get();
    if (chain == null) {
      chain = new ArrayList<>();
      underway.set(chain);
    } else if (chain.contains(bean)) {
      throw cycle(chain.subList(chain.indexOf(bean), chain.size()));
    }
    chain.add(bean);
    try {
      return container.creator.create(bean, arguments);
    } catch (RuntimeException | LinkageError e) {
      failure = WiringException.at(bean.place(), e);
      if (container.isStarting() && bean.isSingleton()) {
        bean.failure = failure;
      }
      throw failure;
    } finally {
      bean.unfinished = null;
      chain.remove(chain.size() - 1);
      if (chain.isEmpty()) {
        underway.remove();
      }
    }
  }

  boolean isUnderway(Definition bean) {
    List<Definition> chain = underway.get();
    return chain != null && chain.contains(bean);
  }

  /** A bean is finished after those it depends on, so the reverse order destroys it before them. */
  void destroyAll() {
    List<Runnable> due;
    synchronized (lock) {
      due = new ArrayList<>(disposals);
      disposals.clear();
    }
    for (Runnable disposal : due) {
      disposal.run();
    }
  }

  Object product(Definition bean, Object raw) {
    if (!(raw instanceof FactoryBean<?> factory)) {
      return raw;
    }
    try {
      Object product = factory.getObject();
      return product == null ? NOTHING : product;
    } catch (Exception e) {
      WiringException failure = WiringException.thrown(bean.place() + ": getObject()", e);
      if (container.isStarting()) {
        bean.failure = failure;
      }
      throw failure;
    }
  }

  private static WiringException cycle(List<Definition> chain) {
    StringBuilder text = new StringBuilder("These beans need each other in order to be created:");
    for (int i = 0; i < chain.size(); i++) {
      Definition next = chain.get((i + 1) % chain.size());
      text.append("\n  ").append(chain.get(i).place()).append(" needs ");
      text.append(next.name.isEmpty() ? "an inner bean" : "\"" + next.name + "\"");
    }
    text.append("\nMove what they share into another bean, or mark one of the parameters @Lazy.");
    return new WiringException(text.toString(), null, false);
  }
}
