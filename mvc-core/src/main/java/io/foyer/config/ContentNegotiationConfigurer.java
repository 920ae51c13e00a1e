package io.foyer.config;

import io.foyer.core.internal.Mistake;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.ContentNegotiationStrategy;
import io.foyer.http.MediaType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how the media type that a client wants is found: by a parameter if that is switched on,
 * then by the {@code Accept} header, then by the default. The first with a preference wins.
 */
public final class ContentNegotiationConfigurer {
  private final Map<String, MediaType> mediaTypes = new HashMap<>();
  private boolean favorParameter;
  private String parameterName = "format";
  private boolean ignoreAcceptHeader;
  private @Nullable ContentNegotiationStrategy fallback;
  private @Nullable List<ContentNegotiationStrategy> strategies;

  /** Creates a configurer that negotiates by the {@code Accept} header alone. */
  public ContentNegotiationConfigurer() {
    mediaTypes.put("json", MediaType.APPLICATION_JSON);
    mediaTypes.put("xml", MediaType.APPLICATION_XML);
  }

  /** Lets a request parameter name the format, as in {@code ?format=json}. */
  public ContentNegotiationConfigurer favorParameter(boolean favorParameter) {
    this.favorParameter = favorParameter;
    return this;
  }

  /** Names that parameter; the default is {@code format}. */
  public ContentNegotiationConfigurer parameterName(String parameterName) {
    this.parameterName = parameterName;
    return this;
  }

  /** Accepts only false, which is how Foyer always behaves; true stops start-up. */
  public ContentNegotiationConfigurer favorPathExtension(boolean favorPathExtension) {
    if (favorPathExtension) {
      throw new Mistake(
          "A path's extension never chooses the media type. Use favorParameter instead of favorPathExtension.");
    }
    return this;
  }

  /** Adds a format that the parameter may name. {@code json} and {@code xml} are known already. */
  public ContentNegotiationConfigurer mediaType(String format, MediaType mediaType) {
    mediaTypes.put(format.toLowerCase(Locale.ROOT), mediaType);
    return this;
  }

  /** Adds several formats. */
  public ContentNegotiationConfigurer mediaTypes(Map<String, MediaType> formats) {
    formats.forEach(this::mediaType);
    return this;
  }

  /** Leaves the {@code Accept} header unread. */
  public ContentNegotiationConfigurer ignoreAcceptHeader(boolean ignoreAcceptHeader) {
    this.ignoreAcceptHeader = ignoreAcceptHeader;
    return this;
  }

  /** Sets the types, best first, for a client that has no preference. */
  public ContentNegotiationConfigurer defaultContentType(MediaType... types) {
    List<MediaType> fixed = List.of(types);
    return defaultContentTypeStrategy(request -> fixed);
  }

  /** Sets what decides for a client that has no preference. */
  public ContentNegotiationConfigurer defaultContentTypeStrategy(
      ContentNegotiationStrategy strategy) {
    this.fallback = strategy;
    return this;
  }

  /** Negotiates by these strategies alone, in place of everything else in this class. */
  public void strategies(List<ContentNegotiationStrategy> strategies) {
    this.strategies = List.copyOf(strategies);
  }

  /** Returns a manager that negotiates as configured so far. */
  public ContentNegotiationManager buildContentNegotiationManager() {
    if (strategies != null) {
      return new ContentNegotiationManager(null, Map.of(), false, strategies);
    }
    return new ContentNegotiationManager(
        favorParameter ? parameterName : null,
        mediaTypes,
        !ignoreAcceptHeader,
        fallback == null ? List.of() : List.of(fallback));
  }
}
