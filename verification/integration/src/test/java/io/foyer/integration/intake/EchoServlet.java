package io.foyer.integration.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Settings;
import io.foyer.error.MaxUploadSizeExceededException;
import io.foyer.error.MultipartException;
import io.foyer.http.MultipartFile;
import io.foyer.http.ResponseStatusException;
import io.foyer.intake.Intake;
import io.foyer.multipart.MultipartHttpServletRequest;
import io.foyer.multipart.MultipartResolver;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Uses an {@link Intake} as the dispatcher does, and answers with what it read. */
final class EchoServlet extends HttpServlet {
  private final MultipartResolver resolver;
  private Intake intake;

  EchoServlet() {
    this(null);
  }

  EchoServlet(MultipartResolver resolver) {
    this.resolver = resolver;
  }

  static List<String> temporaryFiles(ServletContext context) {
    File folder = (File) context.getAttribute(ServletContext.TEMPDIR);
    return Arrays.stream(folder.list()).filter(name -> name.startsWith("foyer-upload-")).toList();
  }

  @Override
  public void init() {
    Map<String, String> properties = new HashMap<>();
    for (String name : Collections.list(getInitParameterNames())) {
      properties.put(name, getInitParameter(name));
    }
    intake = new Intake(new Settings(properties, new Problems()), resolver, getServletConfig());
  }

  @Override
  protected void service(HttpServletRequest original, HttpServletResponse response)
      throws IOException, ServletException {
    HttpServletRequest request = original;
    try {
      request = intake.prepare(original);
      switch (request.getServletPath()) {
        case "/forward" -> {
          String before = request.getParameter("a");
          request.getRequestDispatcher("/files?from=" + before).forward(request, response);
        }
        case "/later" -> answerLater(request, response);
        default -> write(response, answer(request));
      }
    } catch (IOException | RuntimeException failure) {
      Throwable explained = Intake.explain(request, failure);
      if (explained instanceof ResponseStatusException refusal) {
        response.setStatus(refusal.getStatusCode().value());
        write(response, refusal.getReason());
      } else if (explained instanceof MultipartException broken) {
        response.setStatus(broken instanceof MaxUploadSizeExceededException ? 413 : 400);
        write(
            response,
            broken instanceof MaxUploadSizeExceededException size
                ? "max " + size.getMaxUploadSize()
                : broken.getMessage());
      } else {
        throw failure;
      }
    } finally {
      intake.cleanUp(request);
    }
  }

  private String answer(HttpServletRequest request) throws IOException {
    return switch (request.getServletPath()) {
      case "/method" -> request.getMethod() + " " + parameters(request);
      case "/body" -> body(request);
      case "/both" -> parameters(request) + " " + body(request);
      case "/reversed" -> body(request) + " " + parameters(request);
      case "/stream" -> "" + request.getInputStream().transferTo(OutputStream.nullOutputStream());
      case "/files" -> request.getMethod() + " " + parameters(request) + " " + files(request);
      case "/disk" -> files(request) + " " + temporaryFiles(getServletContext()).size();
      default -> parameters(request);
    };
  }

  private void answerLater(HttpServletRequest request, HttpServletResponse response) {
    MultipartFile file = ((MultipartHttpServletRequest) request).getFile("file");
    AsyncContext async = request.startAsync(request, response);
    getServletContext()
        .setAttribute(
            "later",
            (Runnable)
                () -> {
                  try {
                    write(response, "" + file.getBytes().length);
                  } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                  } finally {
                    async.complete();
                  }
                });
  }

  private String body(HttpServletRequest request) throws IOException {
    return new String(intake.body(request).readAllBytes(), UTF_8);
  }

  private static String parameters(HttpServletRequest request) {
    Map<String, List<String>> sorted = new TreeMap<>();
    request.getParameterMap().forEach((name, values) -> sorted.put(name, List.of(values)));
    return sorted.toString();
  }

  private static String files(HttpServletRequest request) {
    if (!(request instanceof MultipartHttpServletRequest upload)) {
      return "no upload";
    }
    return upload.getMultiFileMap().values().stream()
        .flatMap(List::stream)
        .map(file -> file.getName() + ":" + file.getOriginalFilename() + ":" + file.getSize())
        .collect(joining(",", "[", "]"));
  }

  private static void write(HttpServletResponse response, String text) throws IOException {
    response.setContentType("text/plain;charset=UTF-8");
    response.getOutputStream().write(text.getBytes(UTF_8));
  }
}
