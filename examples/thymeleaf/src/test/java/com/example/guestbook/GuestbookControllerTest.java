package com.example.guestbook;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.flash;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrl;
import static org.hamcrest.Matchers.containsString;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.foyer.annotation.Autowired;
import io.foyer.test.MockMvc;
import io.foyer.test.context.MockitoBean;
import io.foyer.test.context.WebMvcTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The controller and its pages, with a mock in place of the service. */
@WebMvcTest
class GuestbookControllerTest {
  @Autowired MockMvc mvc;
  @MockitoBean Guestbook guestbook;

  @Test
  void thePageListsTheEntries() throws Exception {
    when(guestbook.entries()).thenReturn(List.of(new Entry("Ada", "Lovely")));

    mvc.perform(get("/")).andExpect(content().string(containsString("<p>Lovely</p>")));
  }

  @Test
  void aCompleteEntryIsAdded() throws Exception {
    mvc.perform(post("/").formField("name", "Ada").formField("text", "Lovely"))
        .andExpect(redirectedUrl("/"))
        .andExpect(flash().attribute("signedBy", "Ada"));

    verify(guestbook).add(new Entry("Ada", "Lovely"));
  }

  @Test
  void anIncompleteOneIsNot() throws Exception {
    mvc.perform(post("/").formField("name", "Ada"))
        .andExpect(model().attributeHasFieldErrors("entry", "text"));

    verify(guestbook, never()).add(any());
  }
}
