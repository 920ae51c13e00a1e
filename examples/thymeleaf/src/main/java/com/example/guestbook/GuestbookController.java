package com.example.guestbook;

import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.PostMapping;
import io.foyer.dispatch.Model;
import io.foyer.validation.BindingResult;
import io.foyer.view.RedirectAttributes;
import jakarta.validation.Valid;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Shows the latest entries, and takes new ones. They last until the server stops. */
@Controller
class GuestbookController {
  private static final int KEPT = 50;

  private final Deque<Entry> entries = new ConcurrentLinkedDeque<>();

  @ModelAttribute("entries")
  List<Entry> entries() {
    return List.copyOf(entries);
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
    entries.addFirst(entry);
    if (entries.size() > KEPT) {
      entries.pollLast();
    }
    redirect.addFlashAttribute("signedBy", entry.name());
    return "redirect:/";
  }
}
