package com.example.bookshelf.web;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.header;
import static io.foyer.test.result.MockMvcResultMatchers.jsonPath;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static org.hamcrest.Matchers.containsString;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.example.bookshelf.Images;
import com.example.bookshelf.domain.Book;
import com.example.bookshelf.domain.Cover;
import com.example.bookshelf.service.BookService;
import com.example.bookshelf.service.NoSuchBookException;
import io.foyer.test.MockMvc;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ShelfControllerTest {
  private static final Book BOOK = new Book(7, "Ödön/Ida", "Anonymous", 1900, "", "c1");

  private final BookService books = mock(BookService.class);
  private final MockMvc mvc =
      standaloneSetup(new ShelfController(books), new BookApi(books))
          .setControllerAdvice(new ErrorPages())
          .build();

  @Test
  void listsWhatTheSearchFinds() throws Exception {
    when(books.search("ödön")).thenReturn(List.of(BOOK));

    mvc.perform(get("/").param("q", "ödön"))
        .andExpect(view().name("shelf"))
        .andExpect(model().attribute("books", List.of(BOOK)));
    mvc.perform(get("/api/books").param("q", "ödön"))
        .andExpect(jsonPath("$[0].title").value("Ödön/Ida"));
  }

  @Test
  void sendsTheCoverUnderTheBooksTitle() throws Exception {
    when(books.get(7)).thenReturn(BOOK);
    when(books.cover(BOOK)).thenReturn(Optional.of(new Cover("png", Images.png())));

    mvc.perform(get("/books/7/cover"))
        .andExpect(content().contentType("image/png"))
        .andExpect(content().bytes(Images.png()))
        .andExpect(header().string("ETag", "\"c1\""))
        .andExpect(
            header()
                .string(
                    "Content-Disposition",
                    containsString("filename*=UTF-8''%C3%96d%C3%B6n-Ida.png")));
  }

  @Test
  void doesNotLoadACoverThatTheBrowserHas() throws Exception {
    when(books.get(7)).thenReturn(BOOK);

    mvc.perform(get("/books/7/cover").header("If-None-Match", "\"c1\""))
        .andExpect(status().isNotModified());

    verify(books, never()).cover(any());
  }

  @Test
  void answersAnUnknownBookWith404() throws Exception {
    when(books.get(8)).thenThrow(new NoSuchBookException(8));

    mvc.perform(get("/books/8")).andExpect(status().isNotFound());
    mvc.perform(get("/api/books/8"))
        .andExpect(status().isNotFound())
        .andExpect(jsonPath("$.detail").value("There is no book 8."));
  }
}
