package io.foyer.dispatch;

import io.foyer.core.internal.Limit;
import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.http.InvalidMediaTypeException;
import io.foyer.http.MediaType;
import io.foyer.http.internal.HeaderText;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads {@code Accept} headers. Clients send few different ones, so each is parsed once. */
final class AcceptHeaders {
  private static final int MOST_KEPT = 256;
  private static final int LONGEST_KEPT = 512;

  private final Map<String, List<MediaType>> parsed = new ConcurrentHashMap<>();

  /** The accepted types by quality, then by how specific they are. */
  List<MediaType> read(HttpServletRequest request) throws HttpMediaTypeNotAcceptableException {
    String header = request.getHeader("Accept");
    if (header == null) {
      return ContentNegotiationStrategy.MEDIA_TYPE_ALL_LIST;
    }
    Enumeration<String> lines = request.getHeaders("Accept");
    lines.nextElement();
    if (lines.hasMoreElements()) {
      header += "," + String.join(",", Collections.list(lines));
    }
    List<MediaType> types = parsed.get(header);
    if (types == null) {
      types = parse(header);
      if (parsed.size() >= MOST_KEPT) {
        parsed.clear();
      }
      if (header.length() <= LONGEST_KEPT) {
        parsed.put(header, types);
      }
    }
    return types;
  }

  private static List<MediaType> parse(String header) throws HttpMediaTypeNotAcceptableException {
    try {
      HeaderText.limited(HeaderText.split(header, ','), Limit.ACCEPT_ENTRIES);
      List<MediaType> types = new ArrayList<>(MediaType.parseMediaTypes(header));
      for (int i = 1; i < types.size(); i++) { // the order is partial, which List.sort refuses
        for (int j = i; j > 0 && types.get(j).isMoreSpecific(types.get(j - 1)); j--) {
          Collections.swap(types, j, j - 1);
        }
      }
      return types.isEmpty() ? ContentNegotiationStrategy.MEDIA_TYPE_ALL_LIST : List.copyOf(types);
    } catch (InvalidMediaTypeException e) {
      throw new HttpMediaTypeNotAcceptableException(
          "The Accept header is malformed: " + e.getMessage());
    }
  }
}
