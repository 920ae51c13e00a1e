package com.example.bookshelf.web;

import com.example.bookshelf.domain.Book;
import com.example.bookshelf.domain.Cover;
import com.example.bookshelf.domain.NotAnImageException;
import com.example.bookshelf.service.BookService;
import com.example.bookshelf.service.DuplicateBookException;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.InitBinder;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestMapping;
import io.foyer.bind.StringTrimmerEditor;
import io.foyer.bind.WebDataBinder;
import io.foyer.dispatch.Model;
import io.foyer.http.MultipartFile;
import io.foyer.validation.BindingResult;
import io.foyer.validation.Errors;
import io.foyer.view.RedirectAttributes;
import jakarta.validation.Valid;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Adds, edits and deletes books. {@link LoginInterceptor} guards everything under /manage. */
@Controller
@RequestMapping("/manage/books")
class ManageController {
  private static final int MAX_COVER_MB = 2;

  private final BookService books;

  ManageController(BookService books) {
    this.books = books;
  }

  @InitBinder
  void trimText(WebDataBinder binder) {
    binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
  }

  @GetMapping("/new")
  String addForm(Model model) {
    model.addAttribute(BookForm.empty());
    return "edit";
  }

  @PostMapping("/new")
  String add(@Valid BookForm form, BindingResult errors, RedirectAttributes redirect)
      throws IOException {
    Cover cover = readCover(form.cover(), errors);
    if (!errors.hasErrors()) {
      try {
        Book book = books.add(form.details(), cover);
        redirect.addAttribute("id", book.id()).addFlashAttribute("notice", "notice.added");
        return "redirect:/books/{id}";
      } catch (DuplicateBookException e) {
        errors.rejectValue("title", "duplicate");
      }
    }
    return "edit";
  }

  @GetMapping("/{id}")
  String editForm(@PathVariable long id, Model model) {
    Book book = books.get(id);
    model.addAttribute(book).addAttribute(BookForm.of(book));
    return "edit";
  }

  @PostMapping("/{id}")
  String edit(
      @PathVariable long id,
      @Valid BookForm form,
      BindingResult errors,
      Model model,
      RedirectAttributes redirect)
      throws IOException {
    Cover cover = readCover(form.cover(), errors);
    if (!errors.hasErrors()) {
      try {
        books.update(id, form.details(), cover);
        redirect.addFlashAttribute("notice", "notice.saved");
        return "redirect:/books/{id}";
      } catch (DuplicateBookException e) {
        errors.rejectValue("title", "duplicate");
      }
    }
    model.addAttribute(books.get(id));
    return "edit";
  }

  @PostMapping("/{id}/delete")
  String delete(@PathVariable long id, RedirectAttributes redirect) {
    books.delete(id);
    redirect.addFlashAttribute("notice", "notice.deleted");
    return "redirect:/";
  }

  /** Returns null if no file was chosen, or if it is refused, which the errors then say. */
  private static @Nullable Cover readCover(@Nullable MultipartFile upload, Errors errors)
      throws IOException {
    if (upload == null || upload.isEmpty()) {
      return null;
    }
    if (upload.getSize() > MAX_COVER_MB * 1024L * 1024) {
      errors.rejectValue("cover", "tooLarge", new Object[] {MAX_COVER_MB}, null);
      return null;
    }
    try {
      return Cover.of(upload.getBytes());
    } catch (NotAnImageException e) {
      errors.rejectValue("cover", "notAnImage", new Object[] {Cover.MAX_SIDE}, null);
      return null;
    }
  }
}
