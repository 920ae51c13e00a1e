package io.foyer.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.annotation.Controller;
import io.foyer.annotation.CookieValue;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.PutMapping;
import io.foyer.annotation.RequestAttribute;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestHeader;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RequestPart;
import io.foyer.annotation.ResponseBody;
import io.foyer.annotation.SessionAttribute;
import io.foyer.async.DeferredResult;
import io.foyer.async.SseEmitter;
import io.foyer.dispatch.Model;
import io.foyer.http.HttpStatus;
import io.foyer.http.MultipartFile;
import io.foyer.http.ResponseStatusException;
import io.foyer.validation.BindingResult;
import io.foyer.view.RedirectAttributes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** The controller that most tests here perform requests on. */
@Controller
public class Shop {
  public record Book(@NotBlank String title, @Min(1) int pages) {}

  public final DeferredResult<String> pending = new DeferredResult<>();

  @GetMapping("/shelf")
  public String shelf(Model model, HttpSession session, HttpServletRequest request) {
    model.addAttribute("count", 2);
    session.setAttribute("seen", "shelf");
    request.setAttribute("mark", "x");
    return "books";
  }

  @PostMapping("/books")
  public String add(@Valid Book book, BindingResult errors, RedirectAttributes redirect) {
    if (errors.hasErrors()) {
      return "form";
    }
    redirect.addFlashAttribute("added", book.title());
    return "redirect:/books/7";
  }

  @PostMapping("/preview")
  public String preview(@Valid Book book, BindingResult errors) {
    return "form";
  }

  @GetMapping("/books/{id}")
  @ResponseBody
  public Book show(@PathVariable int id) {
    if (id != 7) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND, "No such book");
    }
    return new Book("Émile", 300);
  }

  @GetMapping(path = "/json", produces = "application/json")
  @ResponseBody
  public String json() {
    return """
        {"id":7,"title":"Émile","price":1.50,"used":true,"note":null,"tags":["a","b"],"none":[],
         "authors":[{"name":"Jean","born":1712},{"name":"Jean"}],"size":{"w":1}}""";
  }

  @GetMapping(path = "/xml", produces = "application/xml")
  @ResponseBody
  public String xml() {
    return "<book id='7' xmlns:d='urn:d'><tag>a</tag> <tag>b</tag><used>true</used><d:by>Jé</d:by></book>";
  }

  @GetMapping("/headers")
  public void headers(HttpServletResponse response) throws IOException {
    response.addHeader("Many", "a");
    response.addHeader("Many", "b");
    response.setIntHeader("Count", 3);
    response.setDateHeader("Last-Modified", 86_400_000);
    response.addHeader(
        "Set-Cookie", "id=7; Path=/; Domain=localhost; Max-Age=60; Secure; HttpOnly; SameSite=Lax");
    response.setContentType("text/plain");
    response.getWriter().print("ok");
  }

  @GetMapping("/later")
  @ResponseBody
  public Callable<String> later() {
    return () -> "done";
  }

  @GetMapping("/pending")
  @ResponseBody
  public DeferredResult<String> pending() {
    return pending;
  }

  @GetMapping("/events")
  public SseEmitter events() throws IOException {
    SseEmitter emitter = new SseEmitter();
    emitter.send("one");
    emitter.complete();
    return emitter;
  }

  @GetMapping("/closed")
  public void closed(HttpServletResponse response) throws IOException {
    response.sendError(403, "Closed today");
  }

  @GetMapping("/broken")
  public String broken() {
    throw new IllegalStateException("out of order");
  }

  @GetMapping("/unready")
  public String unready() {
    throw new UnsupportedOperationException("not yet");
  }

  @RequestMapping("/echo/{word}")
  @ResponseBody
  public String echo(
      @PathVariable String word,
      @RequestParam(required = false) List<String> q,
      HttpServletRequest request) {
    return request.getMethod() + " " + word + " " + q;
  }

  @GetMapping("/visitor")
  @ResponseBody
  public String visitor(
      @RequestHeader String mood,
      @CookieValue String id,
      @SessionAttribute String cart,
      @RequestAttribute String mark,
      Locale locale,
      Principal user,
      Model model) {
    return String.join(
        " ",
        mood,
        id,
        cart,
        mark,
        locale.toString(),
        user.getName(),
        String.valueOf(model.getAttribute("notice")));
  }

  @RequestMapping("/upload")
  @ResponseBody
  public String upload(
      @RequestParam MultipartFile cover, @RequestParam String note, @RequestPart Book book)
      throws IOException {
    return String.join(
        " ", cover.getOriginalFilename(), new String(cover.getBytes(), UTF_8), note, book.title());
  }

  @PutMapping("/books/{id}")
  @ResponseBody
  public String replace(@PathVariable int id, @RequestBody Book book) {
    return id + " " + book.title();
  }

  @GetMapping("/visits")
  @ResponseBody
  public String visits(HttpSession session) {
    int visits = session.getAttribute("visits") instanceof Integer before ? before + 1 : 1;
    session.setAttribute("visits", visits);
    return "visit " + visits;
  }
}
