package io.foyer.handler.argument;

import io.foyer.core.LocaleContextHolder;
import io.foyer.core.MethodParameter;
import io.foyer.dispatch.ExtendedModelMap;
import io.foyer.dispatch.HandlerMapping;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.ModelMap;
import io.foyer.dispatch.ServletUriComponentsBuilder;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.error.MultipartException;
import io.foyer.handler.call.ArgumentReader;
import io.foyer.handler.call.Call;
import io.foyer.http.HttpMethod;
import io.foyer.multipart.MultipartRequest;
import io.foyer.view.RedirectAttributesModelMap;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Reader;
import java.security.Principal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments that a parameter asks for by its type alone. */
enum ContextReader implements ArgumentReader {
  REQUEST,
  RESPONSE,
  WEB_REQUEST,
  SESSION,
  PRINCIPAL,
  METHOD,
  LOCALE,
  TIME_ZONE,
  ZONE_ID,
  INPUT,
  READER,
  OUTPUT,
  WRITER,
  MODEL,
  REDIRECT_ATTRIBUTES,
  SESSION_STATUS,
  URI_BUILDER,
  HANDLER;

  /** The reader for the parameter's type, or null if that is none of these. */
  static @Nullable ArgumentReader forType(MethodParameter parameter) {
    Class<?> type = parameter.getParameterType();
    if (type == ServletRequest.class || type == HttpServletRequest.class) {
      return REQUEST;
    } else if (type == ServletResponse.class || type == HttpServletResponse.class) {
      return RESPONSE;
    } else if (ServletRequest.class.isAssignableFrom(type) || type == MultipartRequest.class) {
      return call -> wrapper(call.exchange().webRequest().getNativeRequest(type), type);
    } else if (ServletResponse.class.isAssignableFrom(type)) {
      return call -> {
        call.takeResponse();
        return wrapper(call.exchange().webRequest().getNativeResponse(type), type);
      };
    }
    boolean plain = !parameter.hasParameterAnnotations();
    if (Principal.class.isAssignableFrom(type) && plain) {
      return PRINCIPAL;
    } else if (Map.class.isAssignableFrom(type)
        && type.isAssignableFrom(ExtendedModelMap.class)
        && plain) {
      return MODEL;
    }
    return switch (type
        .getName()) { // by name, so that classes which no handler uses are never loaded
      case "io.foyer.dispatch.Model" -> MODEL;
      case "io.foyer.dispatch.WebRequest",
          "io.foyer.dispatch.NativeWebRequest",
          "io.foyer.dispatch.ServletWebRequest" ->
          WEB_REQUEST;
      case "io.foyer.dispatch.HandlerMethod" -> HANDLER;
      case "io.foyer.dispatch.ServletUriComponentsBuilder", "io.foyer.http.UriComponentsBuilder" ->
          URI_BUILDER;
      case "io.foyer.handler.support.SessionStatus" -> SESSION_STATUS;
      case "io.foyer.http.HttpMethod" -> METHOD;
      case "io.foyer.view.RedirectAttributes", "io.foyer.view.RedirectAttributesModelMap" ->
          REDIRECT_ATTRIBUTES;
      case "jakarta.servlet.http.HttpSession" -> SESSION;
      case "java.io.InputStream", "jakarta.servlet.ServletInputStream" -> INPUT;
      case "java.io.Reader", "java.io.BufferedReader" -> READER;
      case "java.io.OutputStream", "jakarta.servlet.ServletOutputStream" -> OUTPUT;
      case "java.io.Writer", "java.io.PrintWriter" -> WRITER;
      case "java.time.ZoneId" -> ZONE_ID;
      case "java.util.Locale" -> LOCALE;
      case "java.util.TimeZone" -> TIME_ZONE;
      default -> null;
    };
  }

  @Override
  public @Nullable Object read(Call call) throws IOException {
    Exchange exchange = call.exchange();
    HttpServletRequest request = exchange.request();
    if (this == RESPONSE || this == OUTPUT || this == WRITER) {
      call.takeResponse();
    } else if (this == REQUEST || this == HANDLER) {
      exchange.publish();
    }
    return switch (this) {
      case REQUEST -> request;
      case RESPONSE -> exchange.response();
      case WEB_REQUEST -> exchange.webRequest();
      case SESSION -> request.getSession();
      case PRINCIPAL -> request.getUserPrincipal();
      case METHOD -> HttpMethod.valueOf(exchange.method());
      case LOCALE -> exchange.locale();
      case TIME_ZONE -> LocaleContextHolder.getTimeZone();
      case ZONE_ID -> LocaleContextHolder.getTimeZone().toZoneId();
      case INPUT -> request.getInputStream();
      case READER -> reader(request);
      case OUTPUT -> exchange.response().getOutputStream();
      case WRITER -> exchange.response().getWriter();
      case MODEL -> call.model();
      case REDIRECT_ATTRIBUTES -> redirectAttributes(call);
      case SESSION_STATUS -> call.container().getSessionStatus();
      case URI_BUILDER -> ServletUriComponentsBuilder.fromServletMapping(request);
      case HANDLER ->
          request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                  instanceof HandlerMethod method
              ? method
              : null;
    };
  }

  @Override
  public boolean showsModel() {
    return this == MODEL;
  }

  private static Reader reader(HttpServletRequest request) throws IOException {
    if (request.getCharacterEncoding() == null) {
      request.setCharacterEncoding("UTF-8");
    }
    return request.getReader();
  }

  private static Object redirectAttributes(Call call) {
    ModelMap attributes =
        new RedirectAttributesModelMap(call.exchange().services().conversionService());
    call.container().setRedirectModel(attributes);
    return attributes;
  }

  private static Object wrapper(@Nullable Object found, Class<?> type) {
    if (found != null) {
      return found;
    }
    throw MultipartRequest.class.isAssignableFrom(type)
        ? new MultipartException("The request is not multipart/form-data.")
        : new IllegalStateException(
            "No filter has wrapped the request or response in a " + type.getName());
  }
}
