package io.foyer.core.internal;

import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** What packages that know nothing of servlets may ask about the request this thread serves. */
public abstract class CurrentRequest {
  private static final ThreadLocal<@Nullable CurrentRequest> CURRENT = new ThreadLocal<>();

  protected CurrentRequest() {}

  public static @Nullable CurrentRequest get() {
    return CURRENT.get();
  }

  /** Binds a request to this thread. Null leaves nothing that could pin a class loader. */
  public static void set(@Nullable CurrentRequest request) {
    CURRENT.set(request);
  }

  public abstract Settings settings();

  public abstract Locale locale();

  public abstract void overrideLocale(@Nullable Locale locale);

  /** The zone that the locale resolver keeps for this client, if any. */
  public abstract @Nullable TimeZone timeZone();
}
