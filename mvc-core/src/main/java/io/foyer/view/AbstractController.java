package io.foyer.view;

import io.foyer.dispatch.Controller;
import io.foyer.dispatch.ModelAndView;
import io.foyer.error.HttpRequestMethodNotSupportedException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A base for {@link Controller}s that checks the HTTP method, answers OPTIONS and sets caching. */
public abstract class AbstractController implements Controller {
  private List<String> methods;
  private @Nullable String cacheControl;

  /** Supports GET, HEAD and POST. */
  protected AbstractController() {
    this(true);
  }

  /** Supports GET, HEAD and POST or, if not restricted, every method. */
  protected AbstractController(boolean restrictDefaultSupportedMethods) {
    methods = restrictDefaultSupportedMethods ? List.of("GET", "HEAD", "POST") : List.of();
  }

  /** Sets the methods to accept; none means all. Any other gets 405. */
  public final void setSupportedMethods(String... methods) {
    this.methods = List.of(methods);
  }

  /**
   * Lets clients keep responses this long. Zero forbids keeping them; -1, the default, says
   * nothing.
   */
  public final void setCacheSeconds(int seconds) {
    cacheControl = seconds < 0 ? null : seconds == 0 ? "no-store" : "max-age=" + seconds;
  }

  @Override
  public @Nullable ModelAndView handleRequest(
      HttpServletRequest request, HttpServletResponse response) throws Exception {
    if (request.getMethod().equals("OPTIONS")) {
      Set<String> allowed =
          new LinkedHashSet<>(
              methods.isEmpty()
                  ? List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE")
                  : methods);
      allowed.add("OPTIONS");
      response.setHeader("Allow", String.join(",", allowed));
      return null;
    }
    if (!methods.isEmpty() && !methods.contains(request.getMethod())) {
      throw new HttpRequestMethodNotSupportedException(request.getMethod(), methods);
    }
    if (cacheControl != null) {
      response.setHeader("Cache-Control", cacheControl);
    }
    return handleRequestInternal(request, response);
  }

  /** Handles a request whose method is supported. Returns null if the response is complete. */
  protected abstract @Nullable ModelAndView handleRequestInternal(
      HttpServletRequest request, HttpServletResponse response) throws Exception;
}
