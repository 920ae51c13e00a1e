package io.foyer.filter;

import io.foyer.core.internal.Settings;
import io.foyer.intake.Intake;
import io.foyer.multipart.internal.ContentTypes;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Makes the fields of a form sent by PUT, PATCH or DELETE into request parameters. The dispatcher
 * does that by itself for POST and PUT.
 */
public class FormContentFilter extends OncePerRequestFilter {
  public FormContentFilter() {}

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) throws ServletException {
    String method = request.getMethod();
    return !(method.equals("PUT") || method.equals("PATCH") || method.equals("DELETE"))
        || !ContentTypes.isForm(request.getHeader("Content-Type"));
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    Intake intake = Intake.of(request);
    if (intake == null) {
      intake = new Intake(Settings.DEFAULTS, null, null);
    }
    chain.doFilter(intake.form(intake.prepare(request)), response);
  }
}
