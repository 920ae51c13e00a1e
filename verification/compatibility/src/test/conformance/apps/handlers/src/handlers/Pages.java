package handlers;

import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.Errors;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.bind.support.SessionStatus;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/pages")
class Pages {
  public static class Form implements Serializable {
    private String userName;
    private int size;

    public String getUserName() {
      return userName;
    }

    public void setUserName(String userName) {
      this.userName = userName;
    }

    public int getSize() {
      return size;
    }

    public void setSize(int size) {
      this.size = size;
    }

    @Override
    public String toString() {
      return userName + "/" + size;
    }
  }

  @GetMapping({"/void", "/void.html", "/void/"})
  void nothing() {}

  @GetMapping("/null")
  String nullName() {
    return null;
  }

  @GetMapping("/null-mav")
  ModelAndView nullView() {
    return null;
  }

  @GetMapping("/map")
  Map<String, Object> map() {
    return Map.of("a", 1);
  }

  @GetMapping("/model")
  Model model(Model model) {
    return model.addAttribute("a", 1);
  }

  @GetMapping("/list")
  List<Form> list() {
    return List.of();
  }

  @GetMapping("/named")
  @ModelAttribute("x")
  String named() {
    return "value";
  }

  @GetMapping("/object")
  Object object(String as) {
    return switch (as) {
      case "name" -> "page";
      case "mav" -> new ModelAndView("page", HttpStatus.ACCEPTED);
      case "entity" -> ResponseEntity.ok("entity");
      case "form" -> new Form();
      default -> null;
    };
  }

  @GetMapping("/status")
  @ResponseStatus(HttpStatus.ACCEPTED)
  void status() {}

  @GetMapping("/reason")
  @ResponseStatus(code = HttpStatus.GONE, reason = "gone")
  String reason() {
    return "page";
  }

  @GetMapping("/moved")
  @ResponseStatus(HttpStatus.MOVED_PERMANENTLY)
  String moved() {
    return "redirect:/x";
  }

  @GetMapping("/mav-redirect")
  ModelAndView mavRedirect(Model model) {
    model.addAttribute("hidden", 1);
    return new ModelAndView("redirect:/x", "shown", 2);
  }

  @GetMapping("/form")
  String form(Form form) {
    return "page";
  }

  @GetMapping("/optional")
  String optional(@ModelAttribute("f") Optional<Form> form, Model model) {
    model.addAttribute("seen", form.get().size);
    return "page";
  }

  @GetMapping("/unbound")
  String unbound(@ModelAttribute(binding = false) Form form) {
    return "page";
  }

  @GetMapping("/message")
  String message(@ModelAttribute("message") String message) {
    return "page";
  }

  @GetMapping("/errors")
  String errors(Form form, Errors errors) {
    return "page";
  }

  @GetMapping("/tagged")
  String tagged(WebRequest request) {
    return request.checkNotModified("v1") ? null : "page";
  }

  @GetMapping("/later")
  Callable<String> later(Model model) {
    model.addAttribute("a", 1);
    return () -> "page";
  }

  @GetMapping("/headers")
  HttpHeaders headers() {
    HttpHeaders h = new HttpHeaders();
    h.add("X-App-A", "1");
    return h;
  }

  @GetMapping("/flash")
  ResponseEntity<Void> flash(RedirectAttributes attributes) {
    attributes.addFlashAttribute("message", "kept");
    return ResponseEntity.status(303).location(URI.create("/app/pages/message")).build();
  }

  @Controller
  @RequestMapping("/prepared")
  static class Prepared {
    @InitBinder
    void trim(WebDataBinder binder) {
      binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
    }

    @ModelAttribute("a")
    String a(@ModelAttribute("z") Form z) {
      return "after " + z.userName;
    }

    @ModelAttribute("z")
    Form z(@PathVariable(required = false) String id) {
      Form f = new Form();
      f.userName = id;
      return f;
    }

    @ModelAttribute
    void more(Model model) {
      model.addAttribute("more", 1);
    }

    @ModelAttribute
    List<Form> all() {
      return List.of();
    }

    @GetMapping({"", "/{id}"})
    String show(@RequestParam(required = false) String q, Model model) {
      model.addAttribute("q", "[" + q + "]");
      return "page";
    }
  }

  @Controller
  @RequestMapping("/kept")
  @SessionAttributes(types = Form.class)
  static class Kept {
    @GetMapping("/start")
    String start(Model model) {
      model.addAttribute("draft", new Form());
      return "redirect:/kept/show";
    }

    @GetMapping("/show")
    String show() {
      return "page";
    }

    @GetMapping("/edit")
    String edit(@ModelAttribute("draft") Form draft) {
      return "page";
    }

    @GetMapping("/end")
    String end(SessionStatus status) {
      status.setComplete();
      return "page";
    }
  }
}
