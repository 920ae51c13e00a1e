package com.example.bookshelf.web;

import static io.foyer.test.request.MockMvcRequestBuilders.multipart;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.flash;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrl;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import com.example.bookshelf.Images;
import com.example.bookshelf.domain.Book;
import com.example.bookshelf.domain.BookDetails;
import com.example.bookshelf.domain.Cover;
import com.example.bookshelf.service.BookService;
import com.example.bookshelf.service.DuplicateBookException;
import io.foyer.test.MockMvc;
import io.foyer.test.RequestBuilder;
import io.foyer.test.mock.MockMultipartFile;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ManageControllerTest {
  private static final Book EMMA = new Book(7, "Emma", "Jane Austen", 1815, "", null);
  private static final BookDetails DETAILS = new BookDetails("Emma", "Jane Austen", 1815, "");

  private final BookService books = mock(BookService.class);
  private final MockMvc mvc = standaloneSetup(new ManageController(books)).build();

  @Test
  void addsABookWithItsTextTrimmed() throws Exception {
    when(books.add(eq(DETAILS), any(Cover.class))).thenReturn(EMMA);

    mvc.perform(emma("/manage/books/new", Images.png()))
        .andExpect(redirectedUrl("/books/7"))
        .andExpect(flash().attribute("notice", "notice.added"));
  }

  @Test
  void keepsTheCoverIfNoFileIsChosen() throws Exception {
    mvc.perform(emma("/manage/books/7", new byte[0])).andExpect(redirectedUrl("/books/7"));

    verify(books).update(7, DETAILS, null);
  }

  @Test
  void reportsEveryMistakeAtOnce() throws Exception {
    mvc.perform(
            multipart("/manage/books/new")
                .file(cover("<html>".getBytes(UTF_8)))
                .param("title", " ")
                .param("author", "x".repeat(101))
                .param("published", "soon"))
        .andExpect(view().name("edit"))
        .andExpect(model().attributeHasFieldErrorCode("bookForm", "title", "NotBlank"))
        .andExpect(model().attributeHasFieldErrorCode("bookForm", "author", "Size"))
        .andExpect(model().attributeHasFieldErrorCode("bookForm", "published", "typeMismatch"))
        .andExpect(model().attributeHasFieldErrorCode("bookForm", "cover", "notAnImage"));

    verifyNoInteractions(books);
  }

  @Test
  void refusesACoverAboveTwoMegabytes() throws Exception {
    mvc.perform(emma("/manage/books/new", Arrays.copyOf(Images.png(), 2 * 1024 * 1024 + 1)))
        .andExpect(model().attributeHasFieldErrorCode("bookForm", "cover", "tooLarge"));

    verifyNoInteractions(books);
  }

  @Test
  void showsADuplicateAtTheTitle() throws Exception {
    when(books.get(7)).thenReturn(EMMA);
    when(books.update(7, DETAILS, null)).thenThrow(DuplicateBookException.class);

    mvc.perform(emma("/manage/books/7", new byte[0]))
        .andExpect(model().attribute("book", EMMA))
        .andExpect(model().attributeHasFieldErrorCode("bookForm", "title", "duplicate"));
  }

  @Test
  void deletesABook() throws Exception {
    mvc.perform(post("/manage/books/7/delete")).andExpect(redirectedUrl("/"));

    verify(books).delete(7);
  }

  private static RequestBuilder emma(String path, byte[] image) {
    return multipart(path)
        .file(cover(image))
        .param("title", " Emma ")
        .param("author", "Jane Austen")
        .param("published", "1815");
  }

  private static MockMultipartFile cover(byte[] bytes) {
    return new MockMultipartFile("cover", "cover.png", "image/png", bytes);
  }
}
