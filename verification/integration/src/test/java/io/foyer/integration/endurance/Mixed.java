package io.foyer.integration.endurance;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.Import;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RequestScope;
import io.foyer.annotation.ResponseStatus;
import io.foyer.annotation.RestController;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.Model;
import io.foyer.dispatch.ModelAndView;
import io.foyer.http.HttpStatus;
import io.foyer.http.MultipartFile;
import io.foyer.io.ByteArrayResource;
import io.foyer.io.Resource;
import io.foyer.view.RedirectAttributes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** An application that uses most of Foyer, and answers each request with what that request held. */
@RestController
@Import(Mixed.Visit.class)
public class Mixed implements WebMvcConfigurer {
  @Autowired Visit visit;

  public record Note(@NotBlank String text, LocalDate day, List<Integer> numbers) {}

  @RequestScope
  public static class Visit {
    private String id;

    public String getId() {
      return id;
    }

    public void setId(String id) {
      this.id = id;
    }
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry
        .addInterceptor(
            new HandlerInterceptor() {
              @Override
              public boolean preHandle(
                  HttpServletRequest request, HttpServletResponse response, Object handler) {
                visit.setId(request.getHeader("X-Id"));
                return true;
              }
            })
        .addPathPatterns("/scoped");
  }

  @GetMapping("/text/{id}")
  String text(@PathVariable String id, @RequestParam String q) {
    return id + " " + q;
  }

  @PostMapping("/json")
  Note json(@Valid @RequestBody Note note) {
    return note;
  }

  @PostMapping("/form")
  String form(Note note) {
    return note.text() + " " + note.day() + " " + note.numbers();
  }

  @PostMapping("/upload")
  String upload(MultipartFile file) throws IOException {
    return file.getOriginalFilename() + " " + new String(file.getBytes(), UTF_8).strip();
  }

  @GetMapping("/scoped")
  String scoped(Locale locale) {
    return visit.getId() + " " + locale.getVariant();
  }

  @GetMapping("/later")
  Callable<String> later(String id) {
    return () -> id;
  }

  @GetMapping("/file")
  Resource file(String id) {
    return new ByteArrayResource(("<<" + id + ">>").getBytes(UTF_8));
  }

  @GetMapping("/number")
  int number(int n) {
    return n;
  }

  @GetMapping("/save")
  ModelAndView save(String id, RedirectAttributes redirect) {
    redirect.addFlashAttribute("id", id);
    return new ModelAndView("redirect:/saved");
  }

  @GetMapping("/saved")
  String saved(Model model) {
    return String.valueOf(model.getAttribute("id"));
  }

  @GetMapping("/fail")
  void fail(String id) {
    throw new IllegalStateException(id);
  }

  @ExceptionHandler
  @ResponseStatus(HttpStatus.CONFLICT)
  String failed(IllegalStateException failure) {
    return failure.getMessage();
  }
}
