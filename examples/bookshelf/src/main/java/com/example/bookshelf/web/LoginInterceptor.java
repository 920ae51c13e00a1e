package com.example.bookshelf.web;

import io.foyer.dispatch.HandlerInterceptor;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.regex.Pattern;

/** Sends visitors to the login page, and remembers which page they wanted. */
final class LoginInterceptor implements HandlerInterceptor {
  /** The session attribute with the user's name. */
  static final String USER = "user";

  /** The session attribute with the path to show after login. */
  static final String WANTED = "wanted";

  /** Only a plain path is remembered, so the redirect after login cannot leave this site. */
  private static final Pattern OWN_PAGE = Pattern.compile("/manage/[\\w/-]*");

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws IOException {
    HttpSession session = request.getSession();
    if (session.getAttribute(USER) != null) {
      return true;
    }
    String path = request.getRequestURI().substring(request.getContextPath().length());
    if (request.getMethod().equals("GET") && OWN_PAGE.matcher(path).matches()) {
      session.setAttribute(WANTED, path);
    }
    response.sendRedirect(request.getServletContext().getContextPath() + "/login");
    return false;
  }
}
