package service;

import jakarta.servlet.http.*;
import jakarta.validation.*;
import jakarta.validation.constraints.*;
import java.math.*;
import java.net.URI;
import java.nio.charset.*;
import java.time.*;
import java.util.*;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.NoHandlerFoundException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.beans.ConversionNotSupportedException;

class Mistakes {
  interface Strict {}

  record Line(@NotBlank String name, @Min(1) int count, @NotNull(groups = Strict.class) String code) {}

  record Basket(@NotEmpty List<@Valid Line> lines, Map<String, @Valid Line> extras, List<@Email String> mails) {}

  @RestController
  @RequestMapping("/told")
  static class Told {
    @PostMapping("/basket")
    String basket(@Valid @RequestBody Basket basket) {
      return "ok";
    }

    @PostMapping("/strict")
    String strict(@Validated(Strict.class) @RequestBody Line line) {
      return "ok";
    }

    @GetMapping("/line")
    String line(@Valid Line line) {
      return "ok";
    }

    @GetMapping("/values/{id}")
    String values(@PathVariable @Positive long id, @RequestParam @Size(min = 2) String q, @RequestHeader("X-Key") int key) {
      return "ok";
    }

    @GetMapping("/status")
    void status() {
      throw new ResponseStatusException(HttpStatus.CONFLICT, "taken");
    }

    @GetMapping("/where")
    void where() {
      throw new IllegalStateException("here");
    }
  }

  /** Reports what advice commonly copies from each exception into its answer. */
  @RestControllerAdvice(assignableTypes = Told.class)
  @Order(1)
  @ResponseStatus(HttpStatus.BAD_REQUEST)
  static class Teller {
    @ExceptionHandler
    Object invalid(MethodArgumentNotValidException e) {
      Set<String> all = new TreeSet<>();
      for (FieldError error : e.getBindingResult().getFieldErrors()) {
        all.add(error.getObjectName() + " " + error.getField() + " " + error.getRejectedValue() + " " + Arrays.toString(error.getCodes()) + (error.isBindingFailure() ? "" : " " + error.getDefaultMessage()));
      }
      return List.of(all, e.getBody().getDetail(), e.getParameter().getParameterIndex(), e.getErrorCount());
    }

    @ExceptionHandler
    Object invalid(HandlerMethodValidationException e) {
      Set<String> all = new TreeSet<>();
      e.getParameterValidationResults().forEach(r -> r.getResolvableErrors().forEach(error -> all.add(r.getMethodParameter().getParameterIndex() + " " + r.getArgument() + " " + error.getDefaultMessage() + " " + Arrays.toString(error.getCodes()))));
      return List.of(all, e.getMessage(), e.getAllErrors().size());
    }

    @ExceptionHandler
    Object mismatch(MethodArgumentTypeMismatchException e) {
      return List.of(e.getName(), e.getValue(), e.getRequiredType().getSimpleName(), e.getErrorCode(), e.getMessage(), e.getCause().getClass().getSimpleName(), e.getMostSpecificCause().getMessage());
    }

    @ExceptionHandler
    Object missing(MissingServletRequestParameterException e) {
      return List.of(e.getParameterName(), e.getParameterType(), e.getMessage());
    }

    @ExceptionHandler
    Object missing(MissingRequestHeaderException e) {
      return List.of(e.getHeaderName(), e.getMessage());
    }

    @ExceptionHandler
    Object unreadable(HttpMessageNotReadableException e) {
      return List.of(e.getMostSpecificCause() == e, e.getRootCause() != null);
    }

    @ExceptionHandler
    Object unsupported(HttpMediaTypeNotSupportedException e) {
      return List.of(e.getContentType().getSubtype(), e.getSupportedMediaTypes().toString());
    }

    @ExceptionHandler
    Object status(ResponseStatusException e) {
      return List.of(e.getMessage(), e.getReason(), e.getStatusCode().value(), e.getBody().getTitle());
    }

    @ExceptionHandler
    Object where(IllegalStateException e, HandlerMethod method, WebRequest request) {
      return List.of(method.getMethod().getName(), request.getDescription(false), ((ServletWebRequest) request).getHttpMethod().name(), method.toString());
    }
  }

  @RestController
  @RequestMapping("/standard")
  static class Standard {
    @PostMapping(value = "/line", consumes = "application/json", produces = "application/json")
    Line line(@Valid @RequestBody Line line) {
      return line;
    }

    @GetMapping(value = "/only", params = "a=1")
    String only(@RequestHeader("X-Key") @Min(3) int key) {
      return "ok";
    }

    @GetMapping("/coded")
    void coded() {
      throw new ErrorResponseException(HttpStatus.NOT_FOUND, ProblemDetail.forStatus(404), null, "order.missing", new Object[] {7});
    }

    @GetMapping("/reason")
    void reason() {
      throw new ResponseStatusException(HttpStatus.GONE, "NotBlank.line.name");
    }

    @GetMapping("/built")
    ErrorResponse built() {
      return ErrorResponse.builder(new IllegalStateException(), HttpStatus.FORBIDDEN, "no").title("Barred").property("why", 1).header("X-App-Why", "1").build();
    }
  }

  @RestControllerAdvice
  @Order(2)
  static class Everywhere extends ResponseEntityExceptionHandler {
    @Override
    protected ResponseEntity<Object> handleConversionNotSupported(ConversionNotSupportedException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
      return handleExceptionInternal(e, getMessageSource() == null, headers, status, request);
    }
  }
}
