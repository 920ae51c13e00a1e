package io.foyer.jsp;

import io.foyer.message.MessageSource;
import io.foyer.view.InternalResourceView;
import io.foyer.view.RequestContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.jsp.jstl.core.Config;
import jakarta.servlet.jsp.jstl.fmt.LocalizationContext;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * A JSP view in which JSTL's {@code fmt} tags use the request's locale, time zone and the
 * application's messages. {@code InternalResourceViewResolver} picks it whenever JSTL is present.
 *
 * <p>A bundle named by JSTL's own context parameter supplies the messages that the application
 * lacks. One that a page has put in the session takes the place of both.
 */
public class JstlView extends InternalResourceView {
  private @Nullable MessageSource messageSource;

  public JstlView() {}

  public JstlView(String url) {
    super(url);
  }

  /** A view with these messages rather than the dispatcher's. */
  public JstlView(String url, MessageSource messageSource) {
    super(url);
    this.messageSource = messageSource;
  }

  @Override
  protected void exposeHelpers(HttpServletRequest request) throws Exception {
    RequestContext context = new RequestContext(request);
    Locale locale = context.getLocale();
    Config.set(request, Config.FMT_LOCALE, locale);
    TimeZone zone = context.getTimeZone();
    if (zone != null) {
      Config.set(request, Config.FMT_TIME_ZONE, zone);
    }
    HttpSession session = request.getSession(false);
    if (session == null || Config.get(session, Config.FMT_LOCALIZATION_CONTEXT) == null) {
      MessageSource messages = messageSource != null ? messageSource : context.getMessageSource();
      String fallback =
          request.getServletContext().getInitParameter(Config.FMT_LOCALIZATION_CONTEXT);
      Config.set(
          request,
          Config.FMT_LOCALIZATION_CONTEXT,
          new LocalizationContext(new MessagesAsBundle(messages, locale, fallback), locale));
    }
  }
}
