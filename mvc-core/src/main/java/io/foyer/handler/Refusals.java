package io.foyer.handler;

import io.foyer.convert.ConversionNotSupportedException;
import io.foyer.convert.TypeMismatchException;
import io.foyer.core.internal.LogText;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.internal.ErrorBodies;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.ServletHeaders;
import io.foyer.handler.call.Causes;
import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpStatus;
import io.foyer.http.ProblemDetail;
import io.foyer.http.ResponseStatusException;
import io.foyer.http.converter.HttpMessageNotWritableException;
import io.foyer.message.MessageSourceResolvable;
import io.foyer.validation.BindException;
import io.foyer.validation.FieldError;
import io.foyer.validation.HandlerMethodValidationException;
import io.foyer.validation.ParameterValidationResult;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells a client what Foyer's exceptions mean, and nothing of what is internal. */
final class Refusals {
  private static final Logger log = LoggerFactory.getLogger(DefaultHandlerExceptionResolver.class);

  private Refusals() {}

  /** The response that an exception stands for, or null if it is not one of Foyer's. */
  static @Nullable ErrorResponse describe(Exception exception) {
    if (exception instanceof ErrorResponse error) {
      return error;

    } else if (exception instanceof HttpMessageNotWritableException
        || exception instanceof ConversionNotSupportedException) {
      return ErrorResponse.create(
          exception, HttpStatus.INTERNAL_SERVER_ERROR, "A value could not be converted.");
    } else if (exception instanceof TypeMismatchException mismatch) {
      String name =
          mismatch.getPropertyName() == null ? "The value" : "'" + mismatch.getPropertyName() + "'";
      Object value =
          mismatch.getValue() instanceof Object[] values
              ? Arrays.toString(values)
              : mismatch.getValue();
      return ErrorResponse.create(
          exception, HttpStatus.BAD_REQUEST, name + " cannot be '" + LogText.of(value) + "'.");
    } else if (exception instanceof BindException) {
      return ErrorResponse.create(
          exception, HttpStatus.BAD_REQUEST, "The request has invalid fields.");
    }
    return null;
  }

  static ModelAndView send(ErrorResponse error, Exchange exchange) {
    HttpServletResponse response = exchange.response();
    ProblemDetail problem = error.getBody();
    int status = error.getStatusCode().value();
    if (status == 500) {
      log.error(
          "{} {} failed",
          LogText.of(exchange.method()),
          LogText.of(exchange.path()),
          causeOf(error));
    } else if (log.isDebugEnabled()) {
      log.debug(
          "{} for {}: {}", status, LogText.of(exchange.path()), LogText.of(problem.getDetail()));
    }
    if (response.isCommitted()) {
      return new ModelAndView();
    }
    try {
      ServletHeaders.copy(error.getHeaders(), response);
      if (exchange.answersWithData() && error.getStatusCode().is4xxClientError()) {
        listErrors(error, exchange);
        ErrorBodies.sendProblem(exchange, problem);
        if (exchange.observer() != null) {
          exchange.observer().refused(problem.getDetail());
        }
      } else if (problem.getDetail() == null
          || (status == 500 && !(error instanceof ResponseStatusException))) {
        response.sendError(status);
      } else {
        response.sendError(status, problem.getDetail());
      }
    } catch (IOException gone) {
      log.debug("The client went away before its error was sent", gone);
    }
    return new ModelAndView();
  }

  private static @Nullable Throwable causeOf(ErrorResponse error) {
    return error instanceof Throwable thrown ? thrown : null;
  }

  /** Adds a member, "errors", with each invalid field or parameter and its message. */
  private static void listErrors(ErrorResponse error, Exchange exchange) {
    List<Map<String, String>> listed = new ArrayList<>();
    for (Throwable cause :
        error instanceof Throwable thrown ? Causes.of(thrown) : List.<Throwable>of()) {
      if (cause instanceof BindException invalid) {
        invalid.getAllErrors().forEach(each -> listed.add(entry(null, each, exchange)));
      } else if (cause instanceof HandlerMethodValidationException invalid) {
        for (ParameterValidationResult result : invalid.getParameterValidationResults()) {
          String parameter = result.getMethodParameter().getParameterName();
          result
              .getResolvableErrors()
              .forEach(each -> listed.add(entry(parameter, each, exchange)));
        }
      }
    }
    if (!listed.isEmpty()) {
      error.getBody().setProperty("errors", listed);
    }
  }

  private static Map<String, String> entry(
      @Nullable String parameter, MessageSourceResolvable error, Exchange exchange) {
    Map<String, String> entry = new LinkedHashMap<>();
    if (parameter != null) {
      entry.put("parameter", parameter);
    }
    String fallback = error.getDefaultMessage();
    if (error instanceof FieldError field) {
      entry.put("field", field.getField());
      fallback =
          field.isBindingFailure()
              ? "has a missing or unsuitable value"
              : fallback; // that names classes
    }
    String message = null;
    String[] codes = error.getCodes() == null ? new String[0] : error.getCodes();
    for (int i = 0; i < codes.length && message == null; i++) {
      message =
          exchange
              .services()
              .messageSource()
              .getMessage(codes[i], error.getArguments(), null, exchange.locale());
      message = codes[i].equals(message) ? null : message;
    }
    if (codes.length > 0) {
      entry.put("code", codes[codes.length - 1]);
    }
    entry.put("message", message != null ? message : fallback != null ? fallback : "is not valid");
    return entry;
  }
}
