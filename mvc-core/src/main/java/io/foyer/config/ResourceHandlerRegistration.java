package io.foyer.config;

import io.foyer.http.CacheControl;
import io.foyer.io.Resource;
import io.foyer.resource.ResourceHttpRequestHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where the files under some paths come from, and how long clients may keep them. */
public final class ResourceHandlerRegistration {
  private final ResourceHttpRequestHandler handler;
  private final List<String> locationValues = new ArrayList<>();
  private final List<Resource> locations = new ArrayList<>();

  ResourceHandlerRegistration(ResourceHttpRequestHandler handler) {
    this.handler = handler;
  }

  /**
   * Adds folders, searched in order: {@code /assets/} in the web application, {@code
   * classpath:/public/} or {@code file:/srv/files/}.
   */
  public ResourceHandlerRegistration addResourceLocations(String... folders) {
    Collections.addAll(locationValues, folders);
    handler.setLocationValues(locationValues);
    return this;
  }

  /** Adds folders, searched after those given as text. */
  public ResourceHandlerRegistration addResourceLocations(Resource... folders) {
    Collections.addAll(locations, folders);
    handler.setLocations(locations);
    return this;
  }

  /** Lets clients keep files for this many seconds; 0 forbids keeping them. */
  public ResourceHandlerRegistration setCachePeriod(Integer seconds) {
    handler.setCacheSeconds(seconds);
    return this;
  }

  /** Sets the {@code Cache-Control} header. */
  public ResourceHandlerRegistration setCacheControl(CacheControl cacheControl) {
    handler.setCacheControl(cacheControl);
    return this;
  }

  /** Chooses whether files' dates are sent and compared, as they are by default. */
  public ResourceHandlerRegistration setUseLastModified(boolean useLastModified) {
    handler.setUseLastModified(useLastModified);
    return this;
  }

  /** Sets what gives each file its entity tag. */
  public ResourceHandlerRegistration setEtagGenerator(
      Function<Resource, @Nullable String> generator) {
    handler.setEtagGenerator(generator);
    return this;
  }
}
