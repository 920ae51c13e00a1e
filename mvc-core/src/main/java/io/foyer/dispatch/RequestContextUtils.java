package io.foyer.dispatch;

import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.http.UriComponents;
import io.foyer.http.UriComponentsBuilder;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** What the dispatcher that serves a request knows about it. */
public final class RequestContextUtils {
  private RequestContextUtils() {}

  /** The dispatcher's context, or else the root context, or null. */
  public static @Nullable WebApplicationContext findWebApplicationContext(
      HttpServletRequest request) {
    Exchange exchange = Exchange.find(request);
    return exchange != null
        ? exchange.services().context()
        : WebApplicationContextUtils.getWebApplicationContext(request.getServletContext());
  }

  public static @Nullable LocaleResolver getLocaleResolver(HttpServletRequest request) {
    Exchange exchange = Exchange.find(request);
    return exchange == null ? null : exchange.services().localeResolver();
  }

  /** The resolved locale; outside a dispatcher, the one that the client asks for. */
  public static Locale getLocale(HttpServletRequest request) {
    LocaleResolver resolver = getLocaleResolver(request);
    return resolver == null ? request.getLocale() : resolver.resolveLocale(request);
  }

  public static @Nullable TimeZone getTimeZone(HttpServletRequest request) {
    LocaleResolver resolver = getLocaleResolver(request);
    return resolver == null ? null : resolver.resolveTimeZone(request);
  }

  /** The flash attributes that an earlier request left for this one, or null. */
  public static @Nullable Map<String, ?> getInputFlashMap(HttpServletRequest request) {
    Exchange exchange = Exchange.find(request);
    return exchange == null ? null : exchange.inputFlash();
  }

  /** The attributes to keep for the request after a redirect; null outside a dispatcher. */
  public static @Nullable FlashMap getOutputFlashMap(HttpServletRequest request) {
    Exchange exchange = Exchange.find(request);
    return exchange == null ? null : exchange.outputFlash();
  }

  public static @Nullable FlashMapManager getFlashMapManager(HttpServletRequest request) {
    Exchange exchange = Exchange.find(request);
    return exchange == null ? null : exchange.services().flashMapManager();
  }

  /** Keeps the output flash attributes, if any, for a request to the location. */
  public static void saveOutputFlashMap(
      String location, HttpServletRequest request, HttpServletResponse response) {
    Exchange exchange = Exchange.find(request);
    if (exchange != null && !exchange.outputFlash().isEmpty()) {
      UriComponents target = UriComponentsBuilder.fromUriString(location).build();
      FlashMap flash = exchange.outputFlash();
      flash.setTargetRequestPath(target.getPath());
      flash.addTargetRequestParams(target.getQueryParams());
      exchange.services().flashMapManager().saveOutputFlashMap(flash, request, response);
    }
  }
}
