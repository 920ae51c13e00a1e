package io.foyer.routing;

import io.foyer.cors.CorsUtils;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.error.HttpMediaTypeNotSupportedException;
import io.foyer.http.MediaType;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The question that a real request asks. */
final class LiveQuestion extends Question {
  private final Exchange exchange;

  static LiveQuestion of(Exchange exchange) {
    int verb = Verbs.of(exchange.method());
    if (verb == Verbs.OPTIONS) {
      HttpServletRequest request = exchange.request();
      if (request.getDispatcherType() == DispatcherType.ERROR) {
        verb = Verbs.OTHER; // so that an error page which names no method is found
      } else if (CorsUtils.isPreFlightRequest(request)) {
        return new LiveQuestion(
            exchange, Verbs.of(request.getHeader("Access-Control-Request-Method")), true);
      }
    }
    return new LiveQuestion(exchange, verb, false);
  }

  private LiveQuestion(Exchange exchange, int verb, boolean preflight) {
    super(verb, preflight);
    this.exchange = exchange;
  }

  @Override
  @Nullable String parameter(String name) {
    return exchange.request().getParameter(name);
  }

  @Override
  @Nullable String header(String name) {
    return exchange.request().getHeader(name);
  }

  @Override
  boolean hasBody() {
    return exchange.request().getContentLengthLong() > 0 || header("Transfer-Encoding") != null;
  }

  @Override
  @Nullable MediaType contentType() {
    try {
      MediaType type = exchange.contentType();
      return type == null ? MediaType.APPLICATION_OCTET_STREAM : type;
    } catch (HttpMediaTypeNotSupportedException malformed) {
      return null;
    }
  }

  @Override
  List<MediaType> acceptable() {
    try {
      return exchange.acceptable();
    } catch (HttpMediaTypeNotAcceptableException malformed) {
      return List.of();
    }
  }
}
