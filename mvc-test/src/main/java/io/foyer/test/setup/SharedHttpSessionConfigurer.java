package io.foyer.test.setup;

import io.foyer.context.WebApplicationContext;
import io.foyer.test.request.RequestPostProcessor;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Carries the session from each request to the next, as a browser would. */
public final class SharedHttpSessionConfigurer implements MockMvcConfigurer {
  private @Nullable HttpSession session;

  private SharedHttpSessionConfigurer() {}

  public static SharedHttpSessionConfigurer sharedHttpSession() {
    return new SharedHttpSessionConfigurer();
  }

  @Override
  public void afterConfigurerAdded(ConfigurableMockMvcBuilder<?> builder) {
    builder.alwaysDo(result -> session = result.getRequest().getSession(false));
  }

  @Override
  public RequestPostProcessor beforeMockMvcCreated(
      ConfigurableMockMvcBuilder<?> builder, WebApplicationContext context) {
    return request -> {
      HttpSession shared = session;
      HttpSession own = request.getSession(false);
      if (shared != null) {
        if (own != null) {
          Collections.list(own.getAttributeNames())
              .forEach(name -> shared.setAttribute(name, own.getAttribute(name)));
        }
        request.setSession(shared);
      }
      return request;
    };
  }
}
