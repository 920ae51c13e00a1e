package io.foyer.integration.handler;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Configuration;
import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.InitBinder;
import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.annotation.Value;
import io.foyer.bind.StringTrimmerEditor;
import io.foyer.bind.WebDataBinder;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.core.MethodParameter;
import io.foyer.dispatch.Model;
import io.foyer.dispatch.NativeWebRequest;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.ModelAndViewContainer;
import io.foyer.handler.support.ServletRequestDataBinder;
import io.foyer.handler.support.WebDataBinderFactory;
import io.foyer.http.MultipartFile;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.validation.BindingResult;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.security.Principal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.jetty.io.EofException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Less common ways of writing a controller, all of which Spring MVC accepts. */
class ShapesTest {
  private static RunningApp app;

  /** Such as the annotations that document an API. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Hidden {}

  @Retention(RetentionPolicy.RUNTIME)
  @interface SignedIn {}

  record Member(String getName) implements Principal {}

  public record Note(String text) {}

  public static class Attachment {
    String title;
    MultipartFile file;

    public void setTitle(String title) {
      this.title = title;
    }

    public void setFile(MultipartFile file) {
      this.file = file;
    }
  }

  public static class Family {
    @Size(min = 2)
    final List<Object> members = List.of(this);

    @Override
    public String toString() {
      return members.toString();
    }
  }

  interface Store<T, I> {
    @PostMapping("/notes/{id}")
    String put(@PathVariable I id, @RequestBody List<? extends T> items);
  }

  abstract static class Base<T, I> implements Store<T, I> {
    @Override
    public String put(I id, List<? extends T> items) {
      return id.getClass().getSimpleName() + " " + items;
    }

    @ExceptionHandler(ArithmeticException.class)
    static String failed() {
      return "handled";
    }
  }

  @RestController
  static class Api extends Base<Note, Long> {
    @InitBinder("word")
    static void trim(WebDataBinder binder) {
      binder.registerCustomEditor(String.class, new StringTrimmerEditor(false));
    }

    @ModelAttribute("greeting")
    static String greeting() {
      return "hello";
    }

    @GetMapping("/static")
    static String greet(Model model, @RequestParam String word) {
      return model.getAttribute("greeting") + " " + word;
    }

    @GetMapping("/failure")
    void fail() {
      throw new ArithmeticException();
    }

    @GetMapping("/who")
    String who(
        @Hidden Principal container, @SignedIn Member member, @SignedIn @Nullable Member maybe) {
      return container + " " + member.getName() + " " + (maybe == null ? null : maybe.getName());
    }

    @GetMapping("/defaults")
    String defaults(
        @RequestParam(defaultValue = "#{null}") String name,
        @RequestParam(defaultValue = "#{${rows:4} * 5}") int size,
        @Value("#{60 * 60}") String seconds) {
      return name + " " + size + " " + seconds;
    }

    @GetMapping(path = "/any", produces = "*/*")
    Note any() {
      return new Note("a");
    }

    @GetMapping(path = "/csv", produces = "text/csv")
    Note csv() {
      return new Note("a");
    }

    @PostMapping("/relay")
    void relay() throws IOException {
      throw new IOException("The upstream server hung up", new EofException());
    }

    @PostMapping("/family")
    int family(@Valid Family family, BindingResult errors) {
      return errors.getErrorCount();
    }

    @PostMapping("/by-hand")
    String byHand(HttpServletRequest request) {
      Attachment form = new Attachment();
      new ServletRequestDataBinder(form).bind(request);
      return form.title + " " + form.file.getOriginalFilename();
    }

    @PostMapping("/instant")
    void instant(@RequestBody Instant value) {}

    @PostMapping("/date")
    void date(@RequestBody LocalDate value) {}

    @PostMapping("/amount")
    void amount(@RequestBody BigDecimal value) {}
  }

  @Configuration
  static class Members implements WebMvcConfigurer, HandlerMethodArgumentResolver {
    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
      resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return parameter.hasParameterAnnotation(SignedIn.class);
    }

    @Override
    public Object resolveArgument(
        MethodParameter parameter,
        ModelAndViewContainer container,
        NativeWebRequest request,
        WebDataBinderFactory binders) {
      return new Member("ada");
    }
  }

  @BeforeAll
  static void start() {
    app = TestServer.JETTY.start(Api.class, Members.class);
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @Test
  void typeVariablesAreResolvedThroughABaseClassAndItsInterface() {
    assertThat(app.post("/notes/7").json("[{\"text\":\"a\"}]").send())
        .hasToString("200 Long [Note[text=a]]");
  }

  @Test
  void staticMethodsMapBindFillTheModelAndHandleExceptions() {
    assertThat(app.get("/static?word=%20you%20").send()).hasToString("200 hello you");
    assertThat(app.get("/failure").send()).hasToString("200 handled");
  }

  @Test
  void anAnnotatedPrincipalComesFromAResolverOrElseFromTheContainer() {
    assertThat(app.get("/who").send()).hasToString("200 null ada ada");
  }

  @Test
  void bindingByHandIncludesUploads() {
    assertThat(
            app.post("/by-hand")
                .part("title", "cover")
                .file("file", "a.png", "image/png", "x")
                .send())
        .hasToString("200 cover a.png");
  }

  @Test
  void losingSomeOtherConnectionIsNotASuccess() {
    assertThat(app.post("/relay").send().status()).isEqualTo(500);
  }

  @Test
  void anInvalidValueWithACycleIsNotPrintedForAMessageThatDoesNotShowIt() {
    assertThat(app.post("/family").send()).hasToString("200 1");
  }

  @Test
  void aDefaultMayBeNullOrArithmetic() {
    assertThat(app.get("/defaults").send()).hasToString("200 null 20 3600");
  }

  @Test
  void aTypeThatCannotBeWrittenIsTheFaultOfWhoeverNamedIt() {
    assertThat(app.get("/any").header("Accept", "text/csv").send().status()).isEqualTo(406);
    assertThat(app.get("/csv").header("Accept", "text/csv").send().status()).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"/instant|1e18", "/date|[2020,13,45]", "/amount|1e99999999999"})
  void aWholeBodyThatIsOutOfRangeIsA400(String path, String json) {
    Reply reply = app.post(path).json(json).send();

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.text())
        .contains("The JSON body is invalid at line 1", "the value was refused.");
  }
}
