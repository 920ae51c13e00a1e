package com.example.guestbook;

import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.PostMapping;
import io.foyer.dispatch.Model;
import io.foyer.validation.BindingResult;
import io.foyer.view.RedirectAttributes;
import jakarta.validation.Valid;
import java.util.List;

/** Shows the latest entries, and takes new ones. */
@Controller
class GuestbookController {
  private final Guestbook guestbook;

  GuestbookController(Guestbook guestbook) {
    this.guestbook = guestbook;
  }

  @ModelAttribute("entries")
  List<Entry> entries() {
    return guestbook.entries();
  }

  @GetMapping("/")
  String show(Model model) {
    model.addAttribute(new Entry("", ""));
    return "guestbook";
  }

  @PostMapping("/")
  String sign(@Valid Entry entry, BindingResult result, RedirectAttributes redirect) {
    if (result.hasErrors()) {
      return "guestbook";
    }
    guestbook.add(entry);
    redirect.addFlashAttribute("signedBy", entry.name());
    return "redirect:/";
  }
}
