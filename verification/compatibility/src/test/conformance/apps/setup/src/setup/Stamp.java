package setup;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.HandlerInterceptor;

public record Stamp(String name) implements HandlerInterceptor {
  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
    String earlier = response.getHeader("X-App-Stamp");
    response.setHeader("X-App-Stamp", earlier == null ? name : earlier + " " + name);
    return true;
  }
}
