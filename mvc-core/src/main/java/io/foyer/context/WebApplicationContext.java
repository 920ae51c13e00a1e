package io.foyer.context;

import io.foyer.beans.ApplicationContext;
import jakarta.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/** The {@link ApplicationContext} of a web application or of one dispatcher within it. */
public interface WebApplicationContext extends ApplicationContext {
  /** The servlet context attribute that holds the root context. */
  String ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE = "io.foyer.context.WebApplicationContext.ROOT";

  /** The scope of beans that live for one request. */
  String SCOPE_REQUEST = "request";

  /** The scope of beans that live for one session. */
  String SCOPE_SESSION = "session";

  /** The scope of beans that are kept as attributes of the servlet context. */
  String SCOPE_APPLICATION = "application";

  /** Returns the servlet context, or null if none has been set. */
  @Nullable ServletContext getServletContext();
}
