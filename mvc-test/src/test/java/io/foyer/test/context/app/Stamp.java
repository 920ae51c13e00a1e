package io.foyer.test.context.app;

import io.foyer.annotation.Component;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A filter. */
@Component
public class Stamp implements Filter {
  @Override
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    ((HttpServletResponse) out).setHeader("X-Stamp", "yes");
    chain.doFilter(in, out);
  }
}
