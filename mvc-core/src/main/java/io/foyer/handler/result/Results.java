package io.foyer.handler.result;

import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.ResponseBody;
import io.foyer.annotation.ResponseStatus;
import io.foyer.convert.internal.TextReaders;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Sources;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.Model;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.View;
import io.foyer.dispatch.internal.AttributeNames;
import io.foyer.dispatch.internal.Endpoint;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Suspension;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.ResultWriter;
import io.foyer.handler.call.Setting;
import io.foyer.handler.call.Toolkit;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpEntity;
import io.foyer.http.HttpHeaders;
import io.foyer.http.MediaType;
import io.foyer.http.ProblemDetail;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plans what becomes of a method's result. What cannot be planned goes into the start-up report.
 */
public final class Results {
  final Setting setting;
  final MethodParameter returnType;
  final HandlerMethod method;
  private final boolean responseBody;

  private Results(HandlerMethod method, Setting setting) {
    this.method = method;
    this.setting = setting;
    this.returnType = method.getReturnType();
    this.responseBody =
        Annotations.find(method.getBeanType(), ResponseBody.class) != null
            || method.hasMethodAnnotation(ResponseBody.class);
  }

  public static ResultWriter of(HandlerMethod method, Setting setting) {
    Results results = new Results(method, setting);
    try {
      return results.withStatus(results.forDeclared(results.returnType.getGenericParameterType()));
    } catch (Mistake mistake) {
      String problem = setting.toolkit().report(method.getMethod(), mistake);
      return (value, call) -> {
        throw new IllegalStateException(problem);
      };
    }
  }

  /** A warning is all: the value may be of a subclass that some converter does write. */
  public static void warnOfUnwritable(Endpoint endpoint, Toolkit toolkit) {
    Type type = endpoint.method().getReturnType().getGenericParameterType();
    type = Objects.requireNonNullElse(AsyncResult.valueType(type), type);
    if (HttpEntity.class.isAssignableFrom(Types.raw(type))) {
      type = Types.argument(type, HttpEntity.class, 0);
    }
    Class<?> raw = Types.boxed(Types.raw(type));
    if (!BodyResult.isCheckable(raw) || StreamResult.supports(raw) || raw == HttpHeaders.class) {
      return;
    }
    Negotiation negotiation = new Negotiation(toolkit.converters(), type, raw);
    MediaType unwritable = negotiation.firstUnwritable(endpoint.produces());
    if (unwritable != null && negotiation.isPossible()) {
      toolkit
          .problems()
          .warn(
              Sources.describe(endpoint.method().getMethod())
                  + ": it produces "
                  + unwritable
                  + ", but no HttpMessageConverter writes "
                  + Types.simpleName(type)
                  + " as that. Register one, or remove the type.");
    }
  }

  /** Continues a call whose result has arrived: throws it if it is an exception, else writes it. */
  public static Call resume(Suspension suspension, Exchange exchange) throws Exception {
    return ((AsyncResult.Pending) suspension.state()).finish(suspension.result(), exchange);
  }

  ResultWriter withStatus(ResultWriter writer) {
    ResponseStatus status = method.getMethodAnnotation(ResponseStatus.class);
    return new StatusResult(
        status != null ? status : Annotations.find(method.getBeanType(), ResponseStatus.class),
        writer);
  }

  /** A method that declares {@code Object} may return anything, so its values decide. */
  ResultWriter forDeclared(Type type) {
    return Types.raw(type) == Object.class ? new RuntimeResult(this, type) : forType(type);
  }

  ResultWriter forType(Type type) {
    Class<?> raw = Types.raw(type);
    boolean special = raw != String.class && !raw.isPrimitive() && !raw.isRecord();
    ResultWriter writer = special ? forSpecialType(type, raw) : null;
    if (writer != null) {
      return writer;
    }
    ModelAttribute attribute = method.getMethodAnnotation(ModelAttribute.class);
    if (attribute != null && raw != void.class) {
      return modelAttribute(attribute.name(), type);
    } else if (responseBody) {
      return new BodyResult(this, type);
    } else if (raw == void.class || raw == Void.class || CharSequence.class.isAssignableFrom(raw)) {
      return ViewResult.NAME;
    } else if (Map.class.isAssignableFrom(raw)) {
      return ViewResult.MODEL;
    }
    for (HandlerMethodReturnValueHandler handler : setting.toolkit().resultHandlers()) {
      if (handler.supportsReturnType(returnType)) {
        return custom(handler);
      }
    }
    if (TextReaders.isSimple(raw)) {
      throw new Mistake(
          "it returns "
              + Types.simpleName(type)
              + ", which is neither a view nor a model attribute."
              + " Add @ResponseBody, or make the class a @RestController.");
    }
    return modelAttribute("", type);
  }

  private @Nullable ResultWriter forSpecialType(Type type, Class<?> raw) {
    if (HttpEntity.class.isAssignableFrom(raw)) {
      return new EntityResult(this, Types.argument(type, HttpEntity.class, 0));
    } else if (raw == HttpHeaders.class) {
      return new EntityResult(this, Void.class);
    } else if (ProblemDetail.class.isAssignableFrom(raw)
        || ErrorResponse.class.isAssignableFrom(raw)) {
      return new EntityResult(this, ProblemDetail.class);
    } else if (ModelAndView.class.isAssignableFrom(raw)) {
      return ViewResult.MODEL_AND_VIEW;
    } else if (Model.class.isAssignableFrom(raw)) {
      return ViewResult.MODEL;
    } else if (View.class.isAssignableFrom(raw)) {
      return ViewResult.NAME;
    } else if (StreamResult.supports(raw)) {
      return new StreamResult(setting);
    }
    Type later = AsyncResult.valueType(type);
    return later == null ? null : new AsyncResult(this, later);
  }

  private static ResultWriter modelAttribute(String name, Type type) {
    return (value, call) -> {
      if (value != null) {
        Type element = Types.component(type);
        boolean vague = Types.raw(element != null ? element : type) == Object.class;
        String conventional = vague ? AttributeNames.of(value) : AttributeNames.of(type);
        call.container().addAttribute(name.isEmpty() ? conventional : name, value);
      }
    };
  }

  private ResultWriter custom(HandlerMethodReturnValueHandler handler) {
    return (value, call) -> {
      call.container().setRequestHandled(false);
      handler.handleReturnValue(value, returnType, call.container(), call.exchange().webRequest());
      if (call.container().isRequestHandled()) {
        call.answered();
      }
    };
  }
}
