package io.foyer.handler.result;

import io.foyer.core.internal.Types;
import io.foyer.http.MediaType;
import io.foyer.http.ProblemDetail;
import io.foyer.http.converter.FormHttpMessageConverter;
import io.foyer.http.converter.GenericHttpMessageConverter;
import io.foyer.http.converter.HttpMessageConverter;
import java.lang.reflect.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the media type and the converter for a body. */
final class Negotiation {
  /** A concrete media type, and the first converter that writes the value as that. */
  record Outcome(MediaType mediaType, HttpMessageConverter<?> converter) {}

  private final List<HttpMessageConverter<?>> converters;
  private final Type type;
  private final Class<?> valueClass;

  Negotiation(List<HttpMessageConverter<?>> converters, Type type, Class<?> valueClass) {
    this.converters = converters;
    this.type = type;
    this.valueClass = valueClass;
  }

  /** Every type that some converter can write the value as. */
  List<MediaType> offered() {
    Set<MediaType> offered = new LinkedHashSet<>();
    for (HttpMessageConverter<?> converter : converters) {
      if (canWrite(converter, null)) {
        offered.addAll(converter.getSupportedMediaTypes(valueClass));
      }
    }
    return List.copyOf(offered);
  }

  boolean isPossible() {
    return as(null) != null;
  }

  /** A type that a route names and no converter writes, which is not the client's fault. */
  @Nullable MediaType firstUnwritable(List<MediaType> produces) {
    for (MediaType type : produces) {
      if (type.isConcrete() && as(type) == null) {
        return type;
      }
    }
    return null;
  }

  /**
   * The best of what the client accepts and the server can write, or null.
   *
   * @param declared what the route produces; if empty, whatever a converter offers
   */
  @Nullable Outcome between(List<MediaType> acceptable, List<MediaType> declared) {
    if (declared.isEmpty() && ProblemDetail.class.isAssignableFrom(valueClass)) {
      return forProblem(acceptable);
    }
    List<MediaType> producible = declared.isEmpty() ? offered() : declared;
    MediaType best = null;
    for (MediaType accepted : acceptable) {
      for (MediaType produced : producible) {
        if (accepted.isCompatibleWith(produced)) {
          MediaType rated = produced.copyQualityValue(accepted);
          MediaType common =
              accepted.isMoreSpecific(rated) && !produced.isConcrete() ? accepted : rated;
          if (isUsable(common) && (best == null || common.isMoreSpecific(best))) {
            best = common;
          }
        }
      }
    }
    return best == null
        ? null
        : as(best.isConcrete() ? best.removeQualityValue() : MediaType.APPLICATION_OCTET_STREAM);
  }

  /** The outcome for a type that is already decided, or null if no converter writes it. */
  @Nullable Outcome as(@Nullable MediaType mediaType) {
    for (HttpMessageConverter<?> converter : converters) {
      if (canWrite(converter, mediaType)) {
        return new Outcome(mediaType != null ? mediaType : MediaType.ALL, converter);
      }
    }
    return null;
  }

  /**
   * A client gets its error even if it asked for something else: as JSON, unless it prefers XML.
   */
  private @Nullable Outcome forProblem(List<MediaType> acceptable) {
    for (MediaType accepted : acceptable) {
      Outcome xml =
          accepted.getSubtype().endsWith("xml") ? as(MediaType.APPLICATION_PROBLEM_XML) : null;
      if (xml != null) {
        return xml;
      } else if (accepted.getSubtype().endsWith("json") || accepted.isWildcardSubtype()) {
        break;
      }
    }
    return as(MediaType.APPLICATION_PROBLEM_JSON);
  }

  private static boolean isUsable(MediaType type) {
    return type.isConcrete()
        || (type.getSubtype().equals("*") && type.includes(MediaType.APPLICATION_OCTET_STREAM));
  }

  private boolean canWrite(HttpMessageConverter<?> converter, @Nullable MediaType mediaType) {
    if (converter instanceof FormHttpMessageConverter && Types.raw(type) == Map.class) {
      return false; // declared as plain data, even if the value happens to be a MultiValueMap
    }
    return converter instanceof GenericHttpMessageConverter<?> generic
        ? generic.canWrite(type, valueClass, mediaType)
        : converter.canWrite(valueClass, mediaType);
  }
}
