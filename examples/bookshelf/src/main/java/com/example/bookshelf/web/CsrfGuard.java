package com.example.bookshelf.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.view.RequestDataValueProcessor;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Refuses requests that another site made the browser send. As a processor it writes the session's
 * secret token into every form that posts, and as an interceptor it demands the token back.
 */
final class CsrfGuard implements RequestDataValueProcessor, HandlerInterceptor {
  /** The name of both the form field and the session attribute. */
  static final String TOKEN = "_csrf";

  private static final String FORM_POSTS = CsrfGuard.class.getName() + ".formPosts";
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  @Override
  public String processAction(HttpServletRequest request, String action, String httpMethod) {
    request.setAttribute(FORM_POSTS, httpMethod.equalsIgnoreCase("post"));
    return action;
  }

  @Override
  public Map<String, String> getExtraHiddenFields(HttpServletRequest request) {
    if (!Boolean.TRUE.equals(request.getAttribute(FORM_POSTS))) {
      return Map.of(); // A GET form would put the token in a URL.
    }
    HttpSession session = request.getSession();
    return Map.of(
        TOKEN, session.getAttribute(TOKEN) instanceof String token ? token : renew(session));
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws IOException {
    if (SAFE_METHODS.contains(request.getMethod()) || hasToken(request)) {
      return true;
    }
    response.sendError(HttpServletResponse.SC_FORBIDDEN);
    return false;
  }

  /** Gives the session a new token, which makes the old one worthless. */
  static String renew(HttpSession session) {
    String token = UUID.randomUUID().toString(); // 122 bits from SecureRandom
    session.setAttribute(TOKEN, token);
    return token;
  }

  private static boolean hasToken(HttpServletRequest request) {
    HttpSession session = request.getSession(false);
    if (session == null || !(session.getAttribute(TOKEN) instanceof String expected)) {
      return false;
    }
    String sent = request.getParameter(TOKEN);
    return sent != null && MessageDigest.isEqual(sent.getBytes(UTF_8), expected.getBytes(UTF_8));
  }
}
