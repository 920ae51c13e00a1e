package io.foyer.handler.support;

import io.foyer.error.MissingServletRequestParameterException;
import io.foyer.error.ServletRequestBindingException;
import jakarta.servlet.ServletRequest;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads typed parameters in code that has only the request, such as a {@code Controller} bean.
 *
 * <p>A method with a default returns it if the parameter is absent or malformed. The others throw
 * {@link ServletRequestBindingException}, which is a 400, if it is malformed; if it is absent, the
 * required ones throw and the rest return null. True is {@code true}, {@code on}, {@code yes} or
 * {@code 1}, and any other text is false.
 */
public final class ServletRequestUtils {
  private static final Set<String> TRUE = Set.of("true", "on", "yes", "1");

  private ServletRequestUtils() {}

  public static @Nullable String getStringParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return request.getParameter(name) == null ? null : getRequiredStringParameter(request, name);
  }

  public static String getStringParameter(ServletRequest request, String name, String fallback) {
    return orElse(request.getParameter(name), text -> text, fallback);
  }

  public static String getRequiredStringParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return required(request, name, "String", text -> text);
  }

  public static @Nullable Integer getIntParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return request.getParameter(name) == null ? null : getRequiredIntParameter(request, name);
  }

  public static int getIntParameter(ServletRequest request, String name, int fallback) {
    return orElse(request.getParameter(name), Integer::valueOf, fallback);
  }

  public static int getRequiredIntParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return required(request, name, "int", Integer::valueOf);
  }

  public static @Nullable Long getLongParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return request.getParameter(name) == null ? null : getRequiredLongParameter(request, name);
  }

  public static long getLongParameter(ServletRequest request, String name, long fallback) {
    return orElse(request.getParameter(name), Long::valueOf, fallback);
  }

  public static long getRequiredLongParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return required(request, name, "long", Long::valueOf);
  }

  public static @Nullable Double getDoubleParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return request.getParameter(name) == null ? null : getRequiredDoubleParameter(request, name);
  }

  public static double getDoubleParameter(ServletRequest request, String name, double fallback) {
    return orElse(request.getParameter(name), Double::valueOf, fallback);
  }

  public static double getRequiredDoubleParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return required(request, name, "double", Double::valueOf);
  }

  public static @Nullable Boolean getBooleanParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return request.getParameter(name) == null ? null : getRequiredBooleanParameter(request, name);
  }

  public static boolean getBooleanParameter(ServletRequest request, String name, boolean fallback) {
    return orElse(request.getParameter(name), ServletRequestUtils::isTrue, fallback);
  }

  public static boolean getRequiredBooleanParameter(ServletRequest request, String name)
      throws ServletRequestBindingException {
    return required(request, name, "boolean", ServletRequestUtils::isTrue);
  }

  private static boolean isTrue(String text) {
    return TRUE.contains(text.toLowerCase(Locale.ROOT));
  }

  private static <T> T orElse(@Nullable String text, Function<String, T> parser, T fallback) {
    try {
      return text == null ? fallback : parser.apply(text);
    } catch (NumberFormatException malformed) {
      return fallback;
    }
  }

  private static <T> T required(
      ServletRequest request, String name, String type, Function<String, T> parser)
      throws ServletRequestBindingException {
    String text = request.getParameter(name);
    if (text == null) {
      throw new MissingServletRequestParameterException(name, type);
    }
    try {
      return parser.apply(text);
    } catch (NumberFormatException malformed) {
      throw new ServletRequestBindingException(
          "The parameter \"" + name + "\" is not a valid " + type + ".", malformed);
    }
  }
}
