package io.foyer.async;

import io.foyer.dispatch.internal.Suspension;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** What the application asked to hear about one suspended request. */
final class Callbacks implements Suspension.Source {
  final List<Runnable> onTimeout = new CopyOnWriteArrayList<>();
  final List<Consumer<Throwable>> onError = new CopyOnWriteArrayList<>();
  final List<Runnable> onCompletion = new CopyOnWriteArrayList<>();
  private final AtomicBoolean failed = new AtomicBoolean();
  private final AtomicBoolean completed = new AtomicBoolean();
  private volatile Runnable expire = () -> {};

  /** Sets what closes the result to further values. It runs once the callbacks had their chance. */
  Callbacks expiring(Runnable action) {
    expire = action;
    return this;
  }

  @Override
  public void timedOut() {
    try {
      onTimeout.forEach(Runnable::run);
    } finally {
      expire.run();
    }
  }

  @Override
  public void failed(Throwable failure) {
    try {
      if (!failed.getAndSet(true)) {
        onError.forEach(callback -> callback.accept(failure));
      }
    } finally {
      expire.run();
    }
  }

  @Override
  public void completed() {
    expire.run();
    // Tomcat may report the end twice, when a write fails while the request is dispatched.
    if (!completed.getAndSet(true)) {
      onCompletion.forEach(Runnable::run);
    }
  }
}
