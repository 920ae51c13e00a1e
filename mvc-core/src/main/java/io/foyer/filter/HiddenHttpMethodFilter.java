package io.foyer.filter;

import io.foyer.error.MultipartException;
import io.foyer.http.ResponseStatusException;
import io.foyer.intake.Intake;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Lets an HTML form ask for PUT, PATCH or DELETE: a POST with one of those in its {@code _method}
 * parameter is shown to the application as that method. The form or upload is read within the
 * limits of the dispatcher that it is bound for.
 */
public class HiddenHttpMethodFilter extends OncePerRequestFilter {
  public static final String DEFAULT_METHOD_PARAM = "_method";

  private String methodParam = DEFAULT_METHOD_PARAM;

  public HiddenHttpMethodFilter() {}

  public void setMethodParam(String name) {
    methodParam = name;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (!request.getMethod().equals("POST")) {
      chain.doFilter(request, response);
      return;
    }
    Intake intake = Intake.of(request);
    HttpServletRequest prepared = intake == null ? request : intake.prepare(request);
    try {
      String method = null;
      try {
        method = prepared.getParameter(methodParam);
      } catch (MultipartException unreadable) {
        // The dispatcher meets the failure again, where exception handlers expect it.
        logger.debug("The upload is unreadable, so it stays a POST.", unreadable);
      } catch (RuntimeException unreadable) {
        if (!(Intake.explain(prepared, unreadable) instanceof ResponseStatusException mistake)) {
          throw unreadable;
        }
        response.sendError(mistake.getStatusCode().value(), mistake.getReason());
        return;
      }
      chain.doFilter(withMethod(prepared, method), response);
    } finally {
      if (intake != null) {
        intake.cleanUp(prepared);
      }
    }
  }

  private static HttpServletRequest withMethod(HttpServletRequest request, @Nullable String asked) {
    String method = asked == null ? "" : asked.toUpperCase(Locale.ROOT);
    if (!method.equals("PUT") && !method.equals("PATCH") && !method.equals("DELETE")) {
      return request;
    }
    return new HttpServletRequestWrapper(request) {
      @Override
      public String getMethod() {
        return method;
      }
    };
  }
}
