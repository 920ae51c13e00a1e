package io.foyer.dispatch;

import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.http.MediaType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides which media types a request asks for: by a parameter if one is configured, then by the
 * {@code Accept} header, then by the fallback. The first with a preference wins.
 */
public final class ContentNegotiationManager implements ContentNegotiationStrategy {
  private final @Nullable String parameterName;
  private final Map<String, MediaType> mediaTypes;
  private final @Nullable AcceptHeaders acceptHeaders;
  private final List<ContentNegotiationStrategy> fallbacks;

  /** Negotiates by the {@code Accept} header alone. */
  public ContentNegotiationManager() {
    this(null, Map.of(), true, List.of());
  }

  /** Negotiates by these strategies alone. */
  public ContentNegotiationManager(ContentNegotiationStrategy... strategies) {
    this(null, Map.of(), false, List.of(strategies));
  }

  /**
   * Negotiates in all three ways.
   *
   * @param parameterName the request parameter that names a format, or null for none
   * @param mediaTypes the formats that the parameter may name, in lower case
   */
  public ContentNegotiationManager(
      @Nullable String parameterName,
      Map<String, MediaType> mediaTypes,
      boolean useAcceptHeader,
      List<ContentNegotiationStrategy> fallbacks) {
    this.parameterName = parameterName;
    this.mediaTypes = Map.copyOf(mediaTypes);
    this.acceptHeaders = useAcceptHeader ? new AcceptHeaders() : null;
    this.fallbacks = List.copyOf(fallbacks);
  }

  /** The formats that the parameter may name. */
  public Map<String, MediaType> getMediaTypeMappings() {
    return mediaTypes;
  }

  @Override
  public List<MediaType> resolveMediaTypes(NativeWebRequest request)
      throws HttpMediaTypeNotAcceptableException {
    return resolveMediaTypes((HttpServletRequest) request.getNativeRequest());
  }

  /** The types, the most wanted first. */
  public List<MediaType> resolveMediaTypes(HttpServletRequest request)
      throws HttpMediaTypeNotAcceptableException {
    String format = parameterName == null ? null : request.getParameter(parameterName);
    if (format != null && !format.isBlank()) {
      MediaType named = mediaTypes.get(format.toLowerCase(Locale.ROOT));
      if (named == null) {
        throw new HttpMediaTypeNotAcceptableException(List.copyOf(mediaTypes.values()));
      }
      return List.of(named);
    }
    List<MediaType> types =
        acceptHeaders == null ? MEDIA_TYPE_ALL_LIST : acceptHeaders.read(request);
    for (int i = 0; i < fallbacks.size() && types.equals(MEDIA_TYPE_ALL_LIST); i++) {
      types = fallbacks.get(i).resolveMediaTypes(new ServletWebRequest(request));
    }
    return types;
  }
}
