package handlers;

import jakarta.validation.Valid;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

@RestController
@RequestMapping("/faults")
class Faults {
  @ResponseStatus(HttpStatus.GONE)
  static class Gone extends RuntimeException {}

  @GetMapping(path = "/{kind}", produces = "text/csv")
  String fail(@PathVariable String kind) {
    switch (kind) {
      case "cause" -> throw new RuntimeException(new Gone());
      case "status-cause" ->
          throw new RuntimeException(new ResponseStatusException(HttpStatus.CONFLICT));
      case "both" -> throw new IllegalArgumentException("outer", new ArithmeticException("inner"));
      case "rethrown" -> throw new UnsupportedOperationException(new Gone());
      case "error" -> throw new AssertionError("broken");
      case "typed" -> throw new IndexOutOfBoundsException();
      default -> throw new SecurityException();
    }
  }

  @ExceptionHandler(IllegalArgumentException.class)
  List<String> both(ArithmeticException inner, Exception outer, HandlerMethod handler) {
    return List.of(inner.getMessage(), outer.getMessage(), handler.getMethod().getName());
  }

  @ExceptionHandler
  String rethrow(UnsupportedOperationException e) {
    throw e;
  }

  @ExceptionHandler
  String error(AssertionError e) {
    return e.getMessage();
  }

  @ExceptionHandler(exception = IndexOutOfBoundsException.class, produces = "text/csv")
  String csv() {
    return "csv";
  }

  @ExceptionHandler(exception = IndexOutOfBoundsException.class, produces = "text/plain")
  String plain() {
    return "plain";
  }

  @ExceptionHandler
  ErrorResponse denied(SecurityException e) {
    return ErrorResponse.builder(e, HttpStatus.FORBIDDEN, "no").header("X-App-A", "1").build();
  }

  @RestController
  @RequestMapping("/standard")
  static class Standard {
    @PostMapping
    String post(@RequestParam int n, @Valid @RequestBody Data.Item item) {
      return "fine";
    }

    @GetMapping("/status")
    String status() {
      throw new ResponseStatusException(HttpStatus.CONFLICT, "taken");
    }
  }

  @RestControllerAdvice(assignableTypes = Standard.class)
  static class Problems extends ResponseEntityExceptionHandler {
    @Override
    protected ResponseEntity<Object> handleMethodArgumentNotValid(
        MethodArgumentNotValidException e,
        HttpHeaders headers,
        HttpStatusCode status,
        WebRequest request) {
      return handleExceptionInternal(
          e,
          List.of(e.getFieldErrors().get(0).getField(), request.getDescription(false)),
          headers,
          HttpStatusCode.valueOf(422),
          request);
    }
  }
}
