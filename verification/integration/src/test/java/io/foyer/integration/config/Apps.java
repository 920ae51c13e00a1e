package io.foyer.integration.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.foyer.DispatcherServlet;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.annotation.Validated;
import io.foyer.async.DeferredResult;
import io.foyer.beans.internal.Container;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.convert.Converter;
import io.foyer.core.MethodParameter;
import io.foyer.core.StartupException;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.NativeWebRequest;
import io.foyer.dispatch.View;
import io.foyer.dispatch.ViewResolver;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.handler.support.ModelAndViewContainer;
import io.foyer.handler.support.WebDataBinderFactory;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import io.foyer.http.ResponseStatusException;
import io.foyer.http.converter.AbstractHttpMessageConverter;
import io.foyer.integration.Deployment;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.validation.BindingResult;
import io.foyer.validation.Errors;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;

/** Ways to start small applications, and parts that several tests put in them. */
final class Apps {
  private Apps() {}

  /** A context of ready-made beans, and of classes for the container to instantiate. */
  static AnnotationConfigWebApplicationContext context(Object... beans) {
    AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();
    for (int i = 0; i < beans.length; i++) {
      if (beans[i] instanceof Class<?> type) {
        context.register(type);
      } else {
        Container.of(context).registerInstance("bean" + i, beans[i]);
      }
    }
    return context;
  }

  static Deployment deploy(Object... beans) {
    return TestServer.JETTY.deploy(new DispatcherServlet(context(beans)));
  }

  static RunningApp start(Object... beans) {
    return deploy(beans).start();
  }

  /** The entries of the report with which the application refuses to start. */
  static List<String> problemsOf(Deployment deployment) {
    Throwable failure = catchThrowable(() -> deployment.start().close());
    assertThat(failure).as("the refusal to start").isNotNull();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StartupException report) {
        return report.getProblems();
      }
    }
    throw new AssertionError("Start-up failed without a report", failure);
  }

  /** What is logged under {@code io.foyer.startup} while the application starts. */
  static List<String> warningsOf(Deployment deployment) {
    PrintStream original = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
    try {
      deployment.start().close();
    } finally {
      System.setErr(original);
    }
    String marker = "io.foyer.startup - ";
    return log.toString(StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.contains(marker))
        .map(line -> line.substring(line.indexOf(marker) + marker.length()))
        .toList();
  }

  static void write(Path file, String content) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Adds its name to the header X-Stamp. */
  record Stamp(String name) implements HandlerInterceptor {
    @Override
    public boolean preHandle(
        HttpServletRequest request, HttpServletResponse response, Object handler) {
      response.addHeader("X-Stamp", name);
      return true;
    }
  }

  /** Renders every name but "missing" and redirects as its label followed by the name. */
  record TextViews(String label) implements ViewResolver {
    @Override
    public View resolveViewName(String name, Locale locale) {
      return name.equals("missing") || name.startsWith("redirect:")
          ? null
          : (model, request, response) -> response.getWriter().print(label + " " + name);
    }
  }

  record Point(int x, int y) {}

  static class PointReader implements Converter<String, Point> {
    @Override
    public Point convert(String text) {
      int cross = text.indexOf('x');
      return new Point(
          Integer.parseInt(text.substring(0, cross)), Integer.parseInt(text.substring(cross + 1)));
    }
  }

  /** Writes any point as the word "point". */
  static class PointWriter extends AbstractHttpMessageConverter<Point> {
    PointWriter() {
      super(MediaType.parseMediaType("text/point"));
    }

    @Override
    protected boolean supports(Class<?> type) {
      return type == Point.class;
    }

    @Override
    protected Point readInternal(Class<? extends Point> type, HttpInputMessage message) {
      return new Point(0, 0);
    }

    @Override
    protected void writeInternal(Point point, HttpOutputMessage message) throws IOException {
      message.getBody().write("point".getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Finds fault with everything. */
  static class Strict implements Validator {
    @Override
    public boolean supports(Class<?> type) {
      return true;
    }

    @Override
    public void validate(Object target, Errors errors) {
      errors.reject("strict");
    }
  }

  /** Gives each error one code, in capitals. */
  static class LoudCodes implements MessageCodesResolver {
    @Override
    public String[] resolveMessageCodes(String code, String object) {
      return new String[] {code.toUpperCase(Locale.ROOT)};
    }

    @Override
    public String[] resolveMessageCodes(String code, String object, String field, Class<?> type) {
      return resolveMessageCodes(code, object);
    }
  }

  record Ticket(String id) {}

  /** Makes a ticket from a header, and answers with one as text. */
  static class Tickets implements HandlerMethodArgumentResolver, HandlerMethodReturnValueHandler {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return parameter.getParameterType() == Ticket.class;
    }

    @Override
    public Object resolveArgument(
        MethodParameter parameter,
        ModelAndViewContainer container,
        NativeWebRequest request,
        WebDataBinderFactory binders) {
      return new Ticket(request.getHeader("X-Ticket"));
    }

    @Override
    public boolean supportsReturnType(MethodParameter type) {
      return supportsParameter(type);
    }

    @Override
    public void handleReturnValue(
        Object value,
        MethodParameter type,
        ModelAndViewContainer container,
        NativeWebRequest request)
        throws IOException {
      container.setRequestHandled(true);
      request
          .getNativeResponse(HttpServletResponse.class)
          .getWriter()
          .print("ticket " + ((Ticket) value).id());
    }
  }

  @Controller
  static class TicketDesk {
    @GetMapping("/ticket")
    Ticket echo(Ticket ticket) {
      return ticket;
    }
  }

  @RestController
  static class PointParser {
    @GetMapping("/sum")
    String sum(@RequestParam Point at) {
      return String.valueOf(at.x() + at.y());
    }
  }

  @RestController
  static class Api {
    @GetMapping("/point")
    Point point() {
      return new Point(1, 2);
    }

    @GetMapping("/check")
    String check(@Validated Point point, BindingResult result) {
      return result.getAllErrors().stream().map(error -> error.getCode()).toList().toString();
    }

    @GetMapping("/thread")
    Callable<String> thread() {
      return () -> Thread.currentThread().getName();
    }

    @GetMapping("/never")
    DeferredResult<String> never() {
      return new DeferredResult<>();
    }

    @GetMapping("/fail")
    String fail() {
      throw new ResponseStatusException(HttpStatus.CONFLICT);
    }

    @GetMapping("/crash")
    String crash() {
      throw new IllegalStateException("crash");
    }

    @GetMapping("/view")
    ModelAndView view(@RequestParam String name) {
      return new ModelAndView(name);
    }
  }

  static class NamedThreads implements Executor {
    @Override
    public void execute(Runnable task) {
      new Thread(task, "own-thread").start();
    }
  }
}
