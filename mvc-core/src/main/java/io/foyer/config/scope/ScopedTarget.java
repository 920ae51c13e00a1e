package io.foyer.config.scope;

import io.foyer.beans.internal.Definition;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the current instance for a scoped proxy. A session bean may hold such a proxy, so only a
 * key is stored, under which each node's servlet context has its own definition of the bean.
 */
final class ScopedTarget implements Supplier<Object>, Serializable {
  private static final long serialVersionUID = 1L;

  private final String key;
  private transient volatile @Nullable Definition bean;

  ScopedTarget(Definition bean, @Nullable ServletContext servletContext, String servletName) {
    this.key = "io.foyer.scoped:" + servletName + ":" + bean.name();
    this.bean = bean;
    if (servletContext != null) {
      servletContext.setAttribute(key, bean);
    }
  }

  @Override
  public Object get() {
    Definition known = bean;
    if (known == null) {
      known =
          (Definition)
              ((HttpServletRequest) Current.REQUEST.get()).getServletContext().getAttribute(key);
      if (known == null) {
        throw new IllegalStateException(
            "A stored session refers to " + key + ", which this application does not define.");
      }
      bean = known;
    }
    return known.target();
  }
}
