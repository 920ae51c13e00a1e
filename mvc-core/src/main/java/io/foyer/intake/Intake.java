package io.foyer.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Settings;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.multipart.MultipartHttpServletRequest;
import io.foyer.multipart.MultipartResolver;
import io.foyer.multipart.internal.ContainerFailures;
import io.foyer.multipart.internal.ContentTypes;
import io.foyer.multipart.internal.FieldsRequest;
import io.foyer.multipart.internal.FormParser;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import org.jspecify.annotations.Nullable;

/**
 * One dispatcher's way of reading request bodies. Foyer parses forms and uploads itself, so that
 * encodings, limits and failures do not depend on the container.
 */
public final class Intake {
  private static final String ATTRIBUTE_PREFIX = "io.foyer.intake.";
  private static final int DEEPEST_CAUSE = 8;

  private final Settings settings;
  private final @Nullable MultipartResolver resolver;
  private final @Nullable ServletConfig servlet;

  /**
   * Creates the intake, and leaves it in the servlet context for filters to find.
   *
   * @param servlet as the container gave it; the way to the servlet's {@code <multipart-config>}
   */
  public Intake(
      Settings settings, @Nullable MultipartResolver resolver, @Nullable ServletConfig servlet) {
    this.settings = settings;
    this.resolver = resolver;
    this.servlet = servlet;
    if (servlet != null) {
      servlet.getServletContext().setAttribute(ATTRIBUTE_PREFIX + servlet.getServletName(), this);
    }
  }

  /** For filters: the intake of the dispatcher that the request is bound for, if it is for one. */
  public static @Nullable Intake of(HttpServletRequest request) {
    ServletContext context = request.getServletContext();
    HttpServletMapping mapping = request.getHttpServletMapping();
    return context != null
            && mapping != null
            && context.getAttribute(ATTRIBUTE_PREFIX + mapping.getServletName())
                instanceof Intake intake
        ? intake
        : null;
  }

  /**
   * Wraps an upload, or a form sent by POST or PUT, and returns any other request as it is. Nothing
   * is read yet, unless the application's resolver does so. Pair each call with {@link #cleanUp}.
   */
  public HttpServletRequest prepare(HttpServletRequest request) {
    String type;
    try {
      type = request.getContentType();
    } catch (IllegalArgumentException unknownCharset) {
      return prepare(new OddCharsetRequest(request));
    }
    boolean form = ContentTypes.isForm(type);
    // An error page gets the container's request again, with the body used up.
    if (!(form || ContentTypes.isMultipart(type))
        || request.getDispatcherType() == DispatcherType.ERROR) {
      return request;
    }
    if (!form) {
      return UploadIntake.open(request, settings, resolver, servlet);
    }
    String method = request.getMethod();
    return method.equals("POST") || method.equals("PUT") ? form(request) : request;
  }

  /** Makes the fields of a form into parameters, whatever the method. */
  public HttpServletRequest form(HttpServletRequest request) {
    if (request instanceof ServletRequestWrapper wrapper) {
      if (FieldsRequest.find(request, FormRequest.class) != null) {
        return request;
      }
      if (request.getMethod().equals("POST") && ParameterOverrides.anyIn(wrapper)) {
        return leaveToContainer(request);
      }
    }
    return new FormRequest(request, settings);
  }

  private HttpServletRequest leaveToContainer(HttpServletRequest request) {
    if (request.getContentLengthLong() > settings.limit(Limit.BODY_BYTES)) {
      // This wrapper refuses the form unread.
      return new FormRequest(request, settings);
    }
    if (request.getCharacterEncoding() == null) {
      try {
        request.setCharacterEncoding("UTF-8");
      } catch (UnsupportedEncodingException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
    return request;
  }

  /** Removes an upload's temporary files, once the outermost user is done and the response too. */
  public void cleanUp(HttpServletRequest prepared) {
    if (prepared instanceof ServletRequestWrapper
        && !(prepared instanceof FormRequest)
        && multipart(prepared) != null) {
      UploadIntake.close(prepared);
    }
  }

  /**
   * The body, for converters. Reading a form this way leaves its parameters intact, and the other
   * way round.
   *
   * @throws LimitExceededException now if the declared length is past the limit; from the stream if
   *     the bytes turn out to be
   */
  public InputStream body(HttpServletRequest request) throws IOException {
    long limit = settings.limit(Limit.BODY_BYTES);
    long declared = request.getContentLengthLong();
    if (declared > limit) {
      throw new LimitExceededException(Limit.BODY_BYTES, limit);
    }
    if (ContentTypes.isForm(request.getContentType())) {
      return new ByteArrayInputStream(formBytes(request, limit));
    }
    // The container holds the client to the declared length, but a wrapper may inflate the body.
    boolean bounded = declared >= 0 && !(request instanceof ServletRequestWrapper);
    return bounded ? request.getInputStream() : new BoundedBody(request.getInputStream(), limit);
  }

  private static byte[] formBytes(HttpServletRequest request, long limit) throws IOException {
    FormRequest form = FieldsRequest.find(request, FormRequest.class);
    byte[] bytes =
        form != null
            ? form.content()
            : new BoundedBody(request.getInputStream(), limit).readAllBytes();
    return bytes.length > 0
        ? bytes
        : FormParser.rebuild(
            request.getParameterMap(),
            request.getQueryString(),
            ContentTypes.charset(request.getCharacterEncoding(), UTF_8));
  }

  /** The upload that the request is or wraps, or null. */
  public static @Nullable MultipartHttpServletRequest multipart(HttpServletRequest request) {
    return FieldsRequest.find(request, MultipartHttpServletRequest.class);
  }

  /**
   * The 400 or 413 behind a container's refusal to parse, or behind a converter's failure to read
   * past the limit; any other failure as it is. From now on a broken body no longer makes the
   * request's parameters fail, so that the failure can be answered with a page.
   */
  public static Throwable explain(HttpServletRequest request, Throwable failure) {
    FieldsRequest fields = FieldsRequest.find(request, FieldsRequest.class);
    while (fields != null) {
      fields.failureReported();
      fields = FieldsRequest.find(fields.getRequest(), FieldsRequest.class);
    }
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof LimitExceededException) {
        return cause;
      }
      cause = cause.getCause();
    }
    Throwable mistake = ContainerFailures.translate(failure);
    return mistake != null ? mistake : failure;
  }
}
