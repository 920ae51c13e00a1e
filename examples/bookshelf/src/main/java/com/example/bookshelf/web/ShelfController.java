package com.example.bookshelf.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.bookshelf.domain.Book;
import com.example.bookshelf.domain.Cover;
import com.example.bookshelf.service.BookService;
import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RequestParam;
import io.foyer.dispatch.Model;
import io.foyer.dispatch.WebRequest;
import io.foyer.http.CacheControl;
import io.foyer.http.ContentDisposition;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import io.foyer.http.ResponseEntity;
import io.foyer.http.ResponseStatusException;
import org.jspecify.annotations.Nullable;

/** The pages that anyone may see. */
@Controller
class ShelfController {
  private final BookService books;

  ShelfController(BookService books) {
    this.books = books;
  }

  @GetMapping("/")
  String list(@RequestParam(defaultValue = "") String q, Model model) {
    model.addAttribute("q", q).addAttribute("books", books.search(q));
    return "shelf";
  }

  @GetMapping("/books/{id}")
  String show(@PathVariable long id, Model model) {
    model.addAttribute("book", books.get(id));
    return "book";
  }

  /** Serves both the picture on a page and the link that downloads it. */
  @GetMapping("/books/{id}/cover")
  @Nullable ResponseEntity<byte[]> cover(@PathVariable long id, WebRequest request) {
    Book book = books.get(id);
    if (book.coverId() != null && request.checkNotModified(book.coverId())) {
      return null; // 304, without loading the image
    }
    Cover cover =
        books.cover(book).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    String fileName = book.title().replaceAll("[/\\\\]", "-") + "." + cover.format();
    return ResponseEntity.ok()
        .contentType(new MediaType("image", cover.format()))
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            ContentDisposition.attachment().filename(fileName, UTF_8).build().toString())
        .cacheControl(CacheControl.noCache())
        .body(cover.image());
  }
}
