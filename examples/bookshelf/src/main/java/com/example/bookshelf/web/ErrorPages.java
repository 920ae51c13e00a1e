package com.example.bookshelf.web;

import static java.util.Objects.requireNonNullElse;

import com.example.bookshelf.service.NoSuchBookException;
import io.foyer.annotation.Controller;
import io.foyer.annotation.ControllerAdvice;
import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.RequestAttribute;
import io.foyer.annotation.RequestMapping;
import io.foyer.dispatch.ModelAndView;
import io.foyer.http.HttpStatusCode;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows every error in the visitor's language. web.xml sends them all to /error. */
@Controller
@ControllerAdvice
class ErrorPages {
  @ExceptionHandler(NoSuchBookException.class)
  void missing(HttpServletResponse response) throws IOException {
    response.sendError(HttpServletResponse.SC_NOT_FOUND);
  }

  @RequestMapping("/error")
  ModelAndView show(
      @RequestAttribute(name = RequestDispatcher.ERROR_STATUS_CODE, required = false)
          @Nullable Integer sent) {
    int status = requireNonNullElse(sent, HttpServletResponse.SC_NOT_FOUND);
    return new ModelAndView("error", Map.of("code", status), HttpStatusCode.valueOf(status));
  }
}
