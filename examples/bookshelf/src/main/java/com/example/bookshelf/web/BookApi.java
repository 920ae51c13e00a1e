package com.example.bookshelf.web;

import com.example.bookshelf.domain.Book;
import com.example.bookshelf.service.BookService;
import com.example.bookshelf.service.NoSuchBookException;
import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.http.HttpStatus;
import io.foyer.http.ProblemDetail;
import java.util.List;

/** The shelf as JSON. */
@RestController
@RequestMapping("/api/books")
class BookApi {
  private final BookService books;

  BookApi(BookService books) {
    this.books = books;
  }

  @GetMapping
  List<Book> search(@RequestParam(defaultValue = "") String q) {
    return books.search(q);
  }

  @GetMapping("/{id}")
  Book get(@PathVariable long id) {
    return books.get(id);
  }

  /** A controller's own handler wins over {@link ErrorPages}. */
  @ExceptionHandler
  ProblemDetail missing(NoSuchBookException e) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, e.getMessage());
  }
}
