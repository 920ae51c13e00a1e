package io.foyer.handler.result;

import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.ServletServerHttpRequest;
import io.foyer.dispatch.ServletServerHttpResponse;
import io.foyer.dispatch.internal.ErrorBodies;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.ServletHeaders;
import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Recent;
import io.foyer.handler.call.ResultWriter;
import io.foyer.handler.support.ResponseBodyAdvice;
import io.foyer.http.MediaType;
import io.foyer.http.ProblemDetail;
import io.foyer.http.ResponseStatusException;
import io.foyer.http.ServerHttpRequest;
import io.foyer.http.converter.GenericHttpMessageConverter;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.http.converter.HttpMessageNotWritableException;
import io.foyer.http.converter.ResourceHttpMessageConverter;
import io.foyer.http.internal.PreparedWriter;
import io.foyer.http.internal.PreparingConverter;
import io.foyer.io.Resource;
import io.foyer.resource.internal.RangedBody;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a value as the body. It negotiates once for each kind of value and of client. */
final class BodyResult implements ResultWriter {
  /** What negotiation gave, with the converter's short cut if no advice must see the body. */
  private record Choice(
      Negotiation.Outcome outcome,
      Type type,
      @Nullable PreparingConverter preparing,
      @Nullable PreparedWriter prepared,
      String header) {}

  private final Type declared;
  private final MethodParameter returnType;
  private final Annotation[] annotations;
  private final List<HttpMessageConverter<?>> converters;
  private final List<ResponseBodyAdvice<?>> advice;
  private final Recent<Choice> choices = new Recent<>();

  BodyResult(Results results, Type declared) {
    this.declared = declared;
    this.returnType = results.returnType;
    this.annotations = annotationsOf(results.method);
    this.converters = results.setting.toolkit().converters();
    this.advice = results.setting.responseAdvice();
    Class<?> raw = Types.boxed(Types.raw(declared));
    if (isCheckable(raw) && !new Negotiation(converters, declared, raw).isPossible()) {
      throw Mistake.omission(
          "no HttpMessageConverter can write "
              + Types.simpleName(declared)
              + ". For JSON, add the dependency io.foyer:mvc-json.");
    }
  }

  /** Whether a declared type says that its values need a converter, and which. */
  static boolean isCheckable(Class<?> raw) {
    return raw != Void.class
        && !raw.isAssignableFrom(String.class)
        && raw != ProblemDetail.class
        && !CharSequence.class.isAssignableFrom(raw);
  }

  /** The method's own, then those of the methods that it overrides. */
  private static Annotation[] annotationsOf(HandlerMethod handler) {
    List<Annotation> all = new ArrayList<>();
    for (Method method : Methods.withOverridden(handler.getMethod(), handler.getBeanType())) {
      Collections.addAll(all, method.getDeclaredAnnotations());
    }
    return all.toArray(new Annotation[0]);
  }

  @Override
  public void write(@Nullable Object result, Call call) throws Exception {
    call.answered();
    if (result == null && advice.isEmpty()) {
      return;
    }
    Exchange exchange = call.exchange();
    Object value = result instanceof CharSequence text ? text.toString() : result;
    Choice choice = choose(value, exchange);
    if (choice == null) {
      return;
    }
    DownloadGuard.apply(exchange);
    PreparedWriter prepared = choice.prepared();
    if (prepared == null || value == null) {
      writeAdvised(value, choice, exchange);
      return;
    }
    HttpServletResponse response = exchange.response();
    response.setContentType(choice.header());
    byte[] bytes = prepared.toBytes(value);
    if (bytes == null) {
      prepared.write(value, response.getOutputStream());
    } else {
      response.setContentLength(bytes.length);
      response.getOutputStream().write(bytes);
    }
  }

  @Override
  public boolean writesBody() {
    return true;
  }

  /** How to write the value, or null if the response is better sent without it. */
  private @Nullable Choice choose(@Nullable Object value, Exchange exchange)
      throws HttpMediaTypeNotAcceptableException, IOException {
    Class<?> valueClass = value != null ? value.getClass() : Types.raw(declared);
    String header = exchange.response().getContentType();
    MediaType preset = header == null ? null : MediaType.parseMediaType(header);
    preset = preset != null && preset.isConcrete() ? preset : null;
    List<MediaType> acceptable;
    try {
      acceptable = preset != null ? List.of() : exchange.acceptable();
    } catch (HttpMediaTypeNotAcceptableException | ResponseStatusException malformed) {
      if (value == null || exchange.response().getStatus() >= 400) {
        return null;
      }
      throw malformed;
    }
    Object wish = preset != null ? preset : acceptable;
    Choice known = choices.get(valueClass, wish, exchange.producible());
    if (known != null) {
      return known;
    }
    Type type =
        declared instanceof ParameterizedType && valueClass != String.class ? declared : valueClass;
    Negotiation negotiation = new Negotiation(converters, type, valueClass);
    Negotiation.Outcome outcome =
        preset != null
            ? negotiation.as(preset)
            : negotiation.between(acceptable, exchange.producible());
    if (outcome != null) {
      return choices.put(valueClass, wish, exchange.producible(), prepare(outcome, type));
    } else if (value instanceof ProblemDetail problem) {
      ErrorBodies.sendProblem(exchange, problem); // there is no JSON library
    } else if (value != null
        && (preset != null
            || negotiation.firstUnwritable(exchange.producible()) != null
            || !negotiation.isPossible())) {
      Object wanted = preset != null ? preset : exchange.producible();
      throw new HttpMessageNotWritableException(
          "No HttpMessageConverter writes " + valueClass.getName() + " as " + wanted);
    } else if (value != null) {
      throw new HttpMediaTypeNotAcceptableException(negotiation.offered());
    }
    return null;
  }

  private Choice prepare(Negotiation.Outcome outcome, Type type) {
    PreparingConverter preparing = PreparingConverter.of(outcome.converter());
    PreparedWriter prepared =
        advice.isEmpty() && preparing != null
            ? preparing.prepareWriter(type, outcome.mediaType(), annotations)
            : null;
    return new Choice(
        outcome,
        type,
        preparing,
        prepared,
        (prepared != null ? prepared.contentType() : outcome.mediaType()).toString());
  }

  @SuppressWarnings("unchecked")
  private void writeAdvised(@Nullable Object original, Choice choice, Exchange exchange)
      throws IOException {
    var converter = (HttpMessageConverter<Object>) choice.outcome().converter();
    var converterType = (Class<? extends HttpMessageConverter<?>>) converter.getClass();
    MediaType mediaType = choice.outcome().mediaType();
    exchange.publish();
    try (ServletServerHttpResponse message = new ServletServerHttpResponse(exchange.response())) {
      Object value = original;
      for (ResponseBodyAdvice<?> each : advice) {
        if (each.supports(returnType, converterType)) {
          ServerHttpRequest request = new ServletServerHttpRequest(exchange.request());
          value =
              ((ResponseBodyAdvice<Object>) each)
                  .beforeBodyWrite(value, returnType, mediaType, converterType, request, message);
        }
      }
      if (value == null) {
        return;
      }
      Type type = value == original ? choice.type() : value.getClass();
      PreparingConverter preparing = choice.preparing();
      if (preparing != null) {
        value = preparing.annotateOutput(value, annotations);
      }
      if (value instanceof Resource resource
          && !resource.isOpen()
          && converterType.equals(ResourceHttpMessageConverter.class)) {
        ServletHeaders.copy(message.getHeaders(), exchange.response());
        message.getHeaders().clear();
        exchange.response().setContentType(mediaType.toString());
        RangedBody.write(exchange.request(), exchange.response(), resource);
      } else if (converter instanceof GenericHttpMessageConverter<Object> generic) {
        generic.write(value, type, mediaType, message);
      } else {
        converter.write(value, mediaType, message);
      }
    }
  }
}
