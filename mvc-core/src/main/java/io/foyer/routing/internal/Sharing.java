package io.foyer.routing.internal;

import io.foyer.cors.CorsConfiguration;
import io.foyer.dispatch.HandlerInterceptor;
import java.util.List;
import java.util.Map;

/** A mapping that takes what all mappings of a dispatcher share. */
public interface Sharing {
  void share(List<? extends HandlerInterceptor> interceptors, Map<String, CorsConfiguration> cors);
}
