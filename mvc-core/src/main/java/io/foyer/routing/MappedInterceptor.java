package io.foyer.routing;

import static java.util.Objects.requireNonNull;

import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.ModelAndView;
import io.foyer.path.UrlPattern;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interceptor for some paths only. Declare one as a bean, or give it to a handler mapping. It
 * applies if no exclude pattern matches the path, and an include pattern does or there is none.
 */
public final class MappedInterceptor implements HandlerInterceptor {
  private final List<String> includes;
  private final List<String> excludes;
  private final HandlerInterceptor interceptor;

  /** Applies the interceptor to these patterns; null means everywhere. */
  public MappedInterceptor(String @Nullable [] includePatterns, HandlerInterceptor interceptor) {
    this(includePatterns, null, interceptor);
  }

  /** A malformed pattern is reported when the application starts. */
  public MappedInterceptor(
      String @Nullable [] includePatterns,
      String @Nullable [] excludePatterns,
      HandlerInterceptor interceptor) {
    this.includes = includePatterns == null ? List.of() : List.of(includePatterns);
    this.excludes = excludePatterns == null ? List.of() : List.of(excludePatterns);
    this.interceptor = requireNonNull(interceptor, "interceptor");
  }

  public HandlerInterceptor getInterceptor() {
    return interceptor;
  }

  /** Returns the include patterns, or null if there are none. */
  public String @Nullable [] getIncludePathPatterns() {
    return includes.isEmpty() ? null : includes.toArray(new String[0]);
  }

  /** Returns the exclude patterns, or null if there are none. */
  public String @Nullable [] getExcludePathPatterns() {
    return excludes.isEmpty() ? null : excludes.toArray(new String[0]);
  }

  Escort.Guard toGuard() {
    return new Escort.Guard(parse(includes), parse(excludes), interceptor);
  }

  private static List<UrlPattern> parse(List<String> texts) {
    List<UrlPattern> patterns = new ArrayList<>();
    for (String text : texts) {
      patterns.add(UrlPattern.parse(text));
    }
    return patterns;
  }

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws Exception {
    return interceptor.preHandle(request, response, handler);
  }

  @Override
  public void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView modelAndView)
      throws Exception {
    interceptor.postHandle(request, response, handler, modelAndView);
  }

  @Override
  public void afterCompletion(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable Exception exception)
      throws Exception {
    interceptor.afterCompletion(request, response, handler, exception);
  }
}
