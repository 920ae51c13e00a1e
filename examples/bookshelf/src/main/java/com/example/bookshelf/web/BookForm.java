package com.example.bookshelf.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.example.bookshelf.domain.Book;
import com.example.bookshelf.domain.BookDetails;
import io.foyer.http.MultipartFile;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** All that a request can set on a book. The messages are in messages.properties. */
@SuppressWarnings("MultipleNullnessAnnotations") // The year is null in a form that is not valid.
record BookForm(
    @NotBlank @Size(max = 200) String title,
    @NotBlank @Size(max = 100) String author,
    @NotNull @Min(1) @Max(2100) @Nullable Integer published,
    @Size(max = 1000) @Nullable String summary,
    @Nullable MultipartFile cover) {

  static BookForm empty() {
    return new BookForm("", "", null, null, null);
  }

  static BookForm of(Book book) {
    return new BookForm(book.title(), book.author(), book.published(), book.summary(), null);
  }

  /** For a form that has passed validation. */
  BookDetails details() {
    return new BookDetails(
        title, author, requireNonNull(published), requireNonNullElse(summary, ""));
  }
}
