package io.foyer.test.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.Sources;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.ModelAndView;
import io.foyer.multipart.MultipartRequest;
import io.foyer.test.MvcResult;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpServletResponse;
import io.foyer.validation.Errors;
import io.foyer.validation.FieldError;
import io.foyer.validation.ObjectError;
import jakarta.servlet.http.HttpSession;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An account of one exchange for a person to read. It leaves out whatever is empty. */
public final class ExchangeReport {
  private static final int LONGEST_BODY = 4000;
  private static final int STACK_FRAMES = 5;

  private final StringBuilder text = new StringBuilder();

  private ExchangeReport() {}

  public static String of(MvcResult result) {
    ExchangeReport report = new ExchangeReport();
    report.request(result.getRequest());
    report.handling(result);
    report.response(result.getResponse());
    return report.text.toString().stripTrailing();
  }

  /** Each error by its field and code, as in {@code [age: Min, name: NotBlank]}. */
  public static String errors(List<? extends ObjectError> errors) {
    return errors.stream()
        .map(
            error ->
                (error instanceof FieldError field ? field.getField() : error.getObjectName())
                    + ": "
                    + error.getCode())
        .toList()
        .toString();
  }

  private void request(MockHttpServletRequest request) {
    row(
        "Request",
        request.getMethod()
            + " "
            + request.getRequestURI()
            + (request.getQueryString() == null ? "" : "?" + request.getQueryString()));
    rows(
        "  Headers",
        Collections.list(request.getHeaderNames()).stream()
            .map(
                name ->
                    name + ": " + String.join(", ", Collections.list(request.getHeaders(name)))));
    rows(
        "  Parameters",
        GivenParameters.of(request).entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue()));
    if (request instanceof MultipartRequest upload) {
      rows(
          "  Files",
          upload.getMultiFileMap().values().stream()
              .flatMap(List::stream)
              .map(
                  file ->
                      file.getName()
                          + " = "
                          + file.getOriginalFilename()
                          + ", "
                          + file.getSize()
                          + " bytes"));
    }
    body(request.getContentAsByteArray(), request.getCharacterEncoding());
    HttpSession session = request.getSession(false);
    if (session != null) {
      rows(
          "  Session",
          Collections.list(session.getAttributeNames()).stream()
              .map(name -> entry(name, session.getAttribute(name))));
    }
  }

  private void handling(MvcResult result) {
    Object handler = result.getHandler();
    row(
        "Handler",
        handler instanceof HandlerMethod method
            ? Sources.describe(method.getMethod())
            : handler == null ? "none" : handler.getClass().getName());
    if (result instanceof Recording recording) {
      rows("  Nearest", recording.nearMisses().stream());
    }
    if (result.getRequest().isAsyncStarted()) {
      row("  Async", "started; perform asyncDispatch(result) for the response");
    }
    exception(result.getResolvedException());
    ModelAndView page = result.getModelAndView();
    if (page != null) {
      row("View", page.getViewName() != null ? page.getViewName() : page.getView());
      rows(
          "  Model",
          page.getModel().entrySet().stream()
              .filter(entry -> !(entry.getValue() instanceof Errors))
              .map(entry -> entry(entry.getKey(), entry.getValue())));
      rows(
          "  Errors",
          page.getModel().values().stream()
              .filter(Errors.class::isInstance)
              .map(Errors.class::cast)
              .filter(Errors::hasErrors)
              .map(errors -> errors.getObjectName() + " " + errors(errors.getAllErrors())));
    }
    rows(
        "  Flash",
        result.getFlashMap().entrySet().stream()
            .map(entry -> entry(entry.getKey(), entry.getValue())));
  }

  /** Shows the application's own frames; Foyer's and the test runner's would bury them. */
  private void exception(@Nullable Throwable exception) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = exception; cause != null && seen.add(cause); cause = cause.getCause()) {
      row(seen.size() == 1 ? "Exception" : "  Cause", cause);
      rows(
          "",
          Arrays.stream(cause.getStackTrace())
              .takeWhile(
                  frame -> !frame.getClassName().matches("io\\.foyer\\.(handler|dispatch)\\..*"))
              .filter(
                  frame ->
                      frame.getModuleName() == null || !frame.getModuleName().startsWith("java."))
              .limit(STACK_FRAMES)
              .map(frame -> "  at " + frame));
    }
  }

  private void response(MockHttpServletResponse response) {
    row(
        "Response",
        response.getStatus()
            + (response.getErrorMessage() == null ? "" : " " + response.getErrorMessage()));
    rows(
        "  Headers",
        response.getHeaderNames().stream()
            .flatMap(name -> response.getHeaders(name).stream().map(value -> name + ": " + value)));
    row("  Forwarded", response.getForwardedUrl());
    body(
        response.getContentAsByteArray(),
        response.isCharset() ? response.getCharacterEncoding() : null);
  }

  private void body(byte @Nullable [] bytes, @Nullable String encoding) {
    if (bytes == null || bytes.length == 0) {
      return;
    }
    String body;
    try {
      body =
          (encoding == null ? UTF_8 : Charset.forName(encoding))
              .newDecoder()
              .decode(java.nio.ByteBuffer.wrap(bytes))
              .toString();
    } catch (CharacterCodingException | IllegalArgumentException notText) {
      body = "(" + bytes.length + " bytes)";
    }
    row(
        "  Body",
        body.length() > LONGEST_BODY
            ? body.substring(0, LONGEST_BODY) + "... (" + bytes.length + " bytes in all)"
            : body);
  }

  /** A value that cannot print itself, such as a detached entity, must not hide the failure. */
  private static String entry(String name, @Nullable Object value) {
    try {
      return name + " = " + value;
    } catch (RuntimeException | StackOverflowError e) {
      return name + " = (toString threw " + e.getClass().getName() + ")";
    }
  }

  private void rows(String label, Stream<String> lines) {
    row(label, lines.collect(Collectors.joining("\n")));
  }

  private void row(String label, @Nullable Object value) {
    String heading = label;
    for (String line : Objects.toString(value, "").lines().toList()) {
      text.append("%-14s%s".formatted(heading, line).stripTrailing()).append('\n');
      heading = "";
    }
  }
}
