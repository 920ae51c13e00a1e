package tags;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

@Controller
class Redirects {
  @GetMapping("/go/model")
  ModelAndView model() {
    return new ModelAndView("redirect:/note/{id}?a=1#top")
        .addObject("id", "a b?")
        .addObject("n", 1)
        .addObject("size", Order.Size.LARGE)
        .addObject("list", List.of("x", 2))
        .addObject("array", new int[] {1, 2})
        .addObject("none", null)
        .addObject("empty", "")
        .addObject("bean", new Order())
        .addObject("map", Map.of());
  }

  @GetMapping("/go/formatted")
  String formatted(RedirectAttributes attributes) {
    attributes.addAttribute("shop", new Order.Shop(4)).addAttribute("list", List.of(1, 2));
    attributes.addAttribute("none", null).addAttribute("size", Order.Size.LARGE);
    return "redirect:/note";
  }

  @GetMapping("/go/own/{id}")
  String own(@PathVariable String id) {
    return "redirect:/note?id={id}";
  }

  @GetMapping("/go/permanent")
  @ResponseStatus(HttpStatus.MOVED_PERMANENTLY)
  String permanent() {
    return "redirect:/note";
  }

  @GetMapping("/go/see-other")
  ModelAndView seeOther() {
    RedirectView view = new RedirectView("/note", false, false, false);
    view.addStaticAttribute("hidden", "h");
    return new ModelAndView(view, "n", 1);
  }

  @GetMapping("/go/flash")
  String flash(@RequestParam String to, @RequestParam String note, RedirectAttributes attributes) {
    attributes.addFlashAttribute("note", note);
    return "redirect:" + to;
  }

  @GetMapping("/note/{id}")
  String note(@PathVariable String id) {
    return "note";
  }

  @GetMapping("/fail/{kind}")
  String fail(@PathVariable String kind) throws Exception {
    throw switch (kind) {
      case "state" -> new IllegalStateException("state");
      case "number" -> new NumberFormatException();
      case "io" -> new IOException();
      case "excluded" -> new ArithmeticException();
      default -> new Exception();
    };
  }
}
