package io.foyer.handler;

import io.foyer.annotation.ExceptionHandler;
import io.foyer.convert.ConversionNotSupportedException;
import io.foyer.convert.TypeMismatchException;
import io.foyer.core.LocaleContextHolder;
import io.foyer.dispatch.ServletWebRequest;
import io.foyer.dispatch.WebRequest;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.error.AsyncRequestTimeoutException;
import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.error.HttpMediaTypeNotSupportedException;
import io.foyer.error.HttpRequestMethodNotSupportedException;
import io.foyer.error.MaxUploadSizeExceededException;
import io.foyer.error.MissingPathVariableException;
import io.foyer.error.MissingServletRequestParameterException;
import io.foyer.error.MissingServletRequestPartException;
import io.foyer.error.NoHandlerFoundException;
import io.foyer.error.NoResourceFoundException;
import io.foyer.error.ServletRequestBindingException;
import io.foyer.http.ErrorResponse;
import io.foyer.http.ErrorResponseException;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.ProblemDetail;
import io.foyer.http.ResponseEntity;
import io.foyer.http.ResponseStatusException;
import io.foyer.http.converter.HttpMessageNotReadableException;
import io.foyer.http.converter.HttpMessageNotWritableException;
import io.foyer.message.MessageSource;
import io.foyer.validation.HandlerMethodValidationException;
import io.foyer.validation.MethodArgumentNotValidException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A base class for {@code @ControllerAdvice} that answers Foyer's own exceptions with RFC 9457
 * documents. Override the method of one exception, or {@link #handleExceptionInternal} for all.
 *
 * <p>The documents are as terse as Spring's. Without this class, Foyer's own also list the field
 * errors and give the position of a mistake in JSON.
 */
public abstract class ResponseEntityExceptionHandler {
  /** A logger named after the subclass. */
  protected final Logger logger = LoggerFactory.getLogger(getClass());

  protected ResponseEntityExceptionHandler() {}

  /** Passes the exception to its own method. */
  @ExceptionHandler({
    HttpRequestMethodNotSupportedException.class,
    HttpMediaTypeNotSupportedException.class,
    HttpMediaTypeNotAcceptableException.class,
    MissingPathVariableException.class,
    MissingServletRequestParameterException.class,
    MissingServletRequestPartException.class,
    ServletRequestBindingException.class,
    MethodArgumentNotValidException.class,
    HandlerMethodValidationException.class,
    NoHandlerFoundException.class,
    NoResourceFoundException.class,
    AsyncRequestTimeoutException.class,
    MaxUploadSizeExceededException.class,
    ErrorResponseException.class,
    ConversionNotSupportedException.class,
    TypeMismatchException.class,
    HttpMessageNotReadableException.class,
    HttpMessageNotWritableException.class
  })
  public final @Nullable ResponseEntity<Object> handleException(
      Exception exception, WebRequest request) throws Exception {
    ErrorResponse error = Refusals.describe(exception);
    if (error == null) {
      throw exception;
    }
    HttpHeaders headers = new HttpHeaders();
    headers.addAll(error.getHeaders());
    HttpStatusCode status = error.getStatusCode();
    if (exception instanceof HttpRequestMethodNotSupportedException e) {
      return handleHttpRequestMethodNotSupported(e, headers, status, request);
    } else if (exception instanceof HttpMediaTypeNotSupportedException e) {
      return handleHttpMediaTypeNotSupported(e, headers, status, request);
    } else if (exception instanceof HttpMediaTypeNotAcceptableException e) {
      return handleHttpMediaTypeNotAcceptable(e, headers, status, request);
    } else if (exception instanceof MissingPathVariableException e) {
      return handleMissingPathVariable(e, headers, status, request);
    } else if (exception instanceof MissingServletRequestParameterException e) {
      return handleMissingServletRequestParameter(e, headers, status, request);
    } else if (exception instanceof MissingServletRequestPartException e) {
      return handleMissingServletRequestPart(e, headers, status, request);
    } else if (exception instanceof ServletRequestBindingException e) {
      return handleServletRequestBindingException(e, headers, status, request);
    } else if (exception instanceof MethodArgumentNotValidException e) {
      return handleMethodArgumentNotValid(e, headers, status, request);
    } else if (exception instanceof HandlerMethodValidationException e) {
      return handleHandlerMethodValidationException(e, headers, status, request);
    } else if (exception instanceof NoHandlerFoundException e) {
      return handleNoHandlerFoundException(e, headers, status, request);
    } else if (exception instanceof NoResourceFoundException e) {
      return handleNoResourceFoundException(e, headers, status, request);
    } else if (exception instanceof AsyncRequestTimeoutException e) {
      return handleAsyncRequestTimeoutException(e, headers, status, request);
    } else if (exception instanceof MaxUploadSizeExceededException e) {
      return handleMaxUploadSizeExceededException(e, headers, status, request);
    } else if (exception instanceof ErrorResponseException e) {
      return handleErrorResponseException(e, headers, status, request);
    } else if (exception instanceof ConversionNotSupportedException e) {
      return handleConversionNotSupported(e, headers, status, request);
    } else if (exception instanceof TypeMismatchException e) {
      return handleTypeMismatch(e, headers, status, request);
    } else if (exception instanceof HttpMessageNotReadableException e) {
      return handleHttpMessageNotReadable(e, headers, status, request);
    } else if (exception instanceof HttpMessageNotWritableException e) {
      return handleHttpMessageNotWritable(e, headers, status, request);
    }
    throw exception;
  }

  protected @Nullable ResponseEntity<Object> handleHttpRequestMethodNotSupported(
      HttpRequestMethodNotSupportedException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleHttpMediaTypeNotSupported(
      HttpMediaTypeNotSupportedException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleHttpMediaTypeNotAcceptable(
      HttpMediaTypeNotAcceptableException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleMissingPathVariable(
      MissingPathVariableException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleMissingServletRequestParameter(
      MissingServletRequestParameterException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleMissingServletRequestPart(
      MissingServletRequestPartException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleServletRequestBindingException(
      ServletRequestBindingException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleMethodArgumentNotValid(
      MethodArgumentNotValidException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleHandlerMethodValidationException(
      HandlerMethodValidationException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleNoHandlerFoundException(
      NoHandlerFoundException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleNoResourceFoundException(
      NoResourceFoundException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleAsyncRequestTimeoutException(
      AsyncRequestTimeoutException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleMaxUploadSizeExceededException(
      MaxUploadSizeExceededException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleErrorResponseException(
      ErrorResponseException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    return handleExceptionInternal(e, null, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleConversionNotSupported(
      ConversionNotSupportedException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(
        e,
        unconverted(e, ConversionNotSupportedException.class, status, request),
        headers,
        status,
        request);
  }

  protected @Nullable ResponseEntity<Object> handleTypeMismatch(
      TypeMismatchException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    return handleExceptionInternal(
        e, unconverted(e, TypeMismatchException.class, status, request), headers, status, request);
  }

  private ProblemDetail unconverted(
      TypeMismatchException e, Class<?> kind, HttpStatusCode status, WebRequest request) {
    Object[] arguments = {String.valueOf(e.getPropertyName()), String.valueOf(e.getValue())};
    String detail = "Failed to convert '%s' with value: '%s'".formatted(arguments);
    return createProblemDetail(
        e, status, detail, "problemDetail." + kind.getName(), arguments, request);
  }

  protected @Nullable ResponseEntity<Object> handleHttpMessageNotReadable(
      HttpMessageNotReadableException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    ProblemDetail body =
        createProblemDetail(e, status, "Failed to read request", null, null, request);
    return handleExceptionInternal(e, body, headers, status, request);
  }

  protected @Nullable ResponseEntity<Object> handleHttpMessageNotWritable(
      HttpMessageNotWritableException e,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    ProblemDetail body =
        createProblemDetail(e, status, "Failed to write request", null, null, request);
    return handleExceptionInternal(e, body, headers, status, request);
  }

  /**
   * A document whose detail is the application's message for the code, or else the default.
   *
   * @param code null for {@code problemDetail.} followed by the exception's class name
   */
  protected ProblemDetail createProblemDetail(
      Exception exception,
      HttpStatusCode status,
      @Nullable String defaultDetail,
      @Nullable String code,
      Object @Nullable [] arguments,
      WebRequest request) {
    String key = code != null ? code : "problemDetail." + exception.getClass().getName();
    return ProblemDetail.forStatusAndDetail(status, message(key, arguments, defaultDetail));
  }

  /**
   * Builds the response for every exception, or returns null if it is too late for one.
   *
   * @param body null for the exception's own document
   */
  protected @Nullable ResponseEntity<Object> handleExceptionInternal(
      Exception exception,
      @Nullable Object body,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    if (request instanceof ServletWebRequest servlet
        && servlet.getResponse() != null
        && servlet.getResponse().isCommitted()) {
      return null;
    }
    if (body != null || !(exception instanceof ErrorResponse error)) {
      return createResponseEntity(body, headers, status, request);
    }
    ProblemDetail problem = error.getBody();
    String type = message(error.getTypeMessageCode(), null, null);
    if (type != null) {
      problem.setType(URI.create(type));
    }
    String detail = problem.getDetail();
    if (exception instanceof ResponseStatusException e
        && detail != null
        && detail.equals(e.getReason())) {
      detail = message(detail, null, detail);
    }
    problem.setTitle(message(error.getTitleMessageCode(), null, problem.getTitle()));
    problem.setDetail(
        message(error.getDetailMessageCode(), error.getDetailMessageArguments(), detail));
    return createResponseEntity(problem, headers, status, request);
  }

  protected ResponseEntity<Object> createResponseEntity(
      @Nullable Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
    return new ResponseEntity<>(body, headers, status);
  }

  /** Returns the application's messages, or null outside a request. */
  protected @Nullable MessageSource getMessageSource() {
    Exchange exchange = Exchange.current();
    return exchange == null ? null : exchange.services().messageSource();
  }

  private @Nullable String message(
      String code, Object @Nullable [] arguments, @Nullable String fallback) {
    MessageSource source = getMessageSource();
    String message =
        source == null
            ? null
            : source.getMessage(code, arguments, null, LocaleContextHolder.getLocale());
    return message == null || message.equals(code) ? fallback : message;
  }
}
