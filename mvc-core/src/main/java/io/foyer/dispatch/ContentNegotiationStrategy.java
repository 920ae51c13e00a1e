package io.foyer.dispatch;

import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.http.MediaType;
import java.util.List;

/** Decides which media types a request asks for. */
@FunctionalInterface
public interface ContentNegotiationStrategy {
  /** The answer of a strategy that has no preference. */
  List<MediaType> MEDIA_TYPE_ALL_LIST = List.of(MediaType.ALL);

  /** The types, the most wanted first. */
  List<MediaType> resolveMediaTypes(NativeWebRequest request)
      throws HttpMediaTypeNotAcceptableException;
}
