package io.foyer.dispatch;

import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.io.Serializable;

/**
 * Runs a callback when its session ends. Sessions store it, so its name and its one component are a
 * format: a record opens whatever is added to it later.
 */
record SessionEnd(Runnable callback) implements HttpSessionBindingListener, Serializable {
  @Override
  public void valueUnbound(HttpSessionBindingEvent event) {
    callback.run();
  }
}
