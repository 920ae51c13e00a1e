package io.foyer.intake;

import io.foyer.core.internal.Settings;
import io.foyer.multipart.MultipartHttpServletRequest;
import io.foyer.multipart.MultipartResolver;
import io.foyer.multipart.StandardServletMultipartResolver;
import io.foyer.multipart.internal.FieldsRequest;
import io.foyer.multipart.internal.UploadRules;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One request's way through a {@link MultipartResolver}, from wrapping to removing its files. */
final class UploadIntake implements AsyncListener {
  private static final String ATTRIBUTE = UploadIntake.class.getName();

  private final MultipartResolver resolver;
  private final MultipartHttpServletRequest upload;

  /** How many filters and dispatches are working on the request. */
  private int users = 1;

  private UploadIntake(MultipartResolver resolver, MultipartHttpServletRequest upload) {
    this.resolver = resolver;
    this.upload = upload;
  }

  static HttpServletRequest open(
      HttpServletRequest request,
      Settings settings,
      @Nullable MultipartResolver chosen,
      @Nullable ServletConfig servlet) {
    MultipartHttpServletRequest earlier =
        FieldsRequest.find(request, MultipartHttpServletRequest.class);
    MultipartResolver resolver = chosen != null ? chosen : new StandardServletMultipartResolver();
    if (earlier != null) {
      if (request.getAttribute(ATTRIBUTE) instanceof UploadIntake open) {
        open.users++;
      }
      // Applications cast the request, so an upload that a filter has covered is shown again.
      boolean covered =
          !(request instanceof MultipartHttpServletRequest) && earlier instanceof FieldsRequest;
      return covered ? new StandardServletMultipartResolver().resolveMultipart(request) : request;
    }
    if (!resolver.isMultipart(request)) {
      return request;
    }
    request.setAttribute(
        UploadRules.ATTRIBUTE,
        UploadRules.of(settings, multipartConfig(request, servlet), request.getServletContext()));
    MultipartHttpServletRequest upload = resolver.resolveMultipart(request);
    request.setAttribute(ATTRIBUTE, new UploadIntake(resolver, upload));
    return upload;
  }

  static void close(HttpServletRequest request) {
    if (request.getAttribute(ATTRIBUTE) instanceof UploadIntake open && --open.users == 0) {
      if (request.isAsyncStarted()) {
        open.users++;
        request.getAsyncContext().addListener(open);
      } else {
        open.resolver.cleanupMultipart(open.upload);
      }
    }
  }

  /**
   * The servlet's {@code <multipart-config>}. The Servlet API has no getter for it: Jetty shows it
   * as a request attribute, and Tomcat keeps it behind the facade that is its {@code
   * ServletConfig}.
   */
  private static @Nullable MultipartConfigElement multipartConfig(
      HttpServletRequest request, @Nullable ServletConfig servlet) {
    if (request.getAttribute(UploadRules.JETTY_CONFIG) instanceof MultipartConfigElement config) {
      return config;
    }
    if (servlet == null
        || !servlet.getClass().getName().equals("org.apache.catalina.core.StandardWrapperFacade")) {
      return null;
    }
    try {
      Field field = servlet.getClass().getDeclaredField("config");
      field.setAccessible(true);
      Object wrapper = field.get(servlet);
      return (MultipartConfigElement)
          wrapper.getClass().getMethod("getMultipartConfigElement").invoke(wrapper);
    } catch (ReflectiveOperationException | RuntimeException hidden) {
      LoggerFactory.getLogger(UploadIntake.class)
          .warn(
              "Cannot read Tomcat's <multipart-config>; the foyer.limits settings apply.", hidden);
      return null;
    }
  }

  @Override
  public void onComplete(AsyncEvent event) {
    resolver.cleanupMultipart(upload);
  }

  @Override
  public void onStartAsync(AsyncEvent event) {
    event.getAsyncContext().addListener(this);
  }

  @Override
  public void onTimeout(AsyncEvent event) {}

  @Override
  public void onError(AsyncEvent event) {}
}
