package com.example.guestbook;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrl;
import static org.hamcrest.Matchers.containsString;

import io.foyer.annotation.Autowired;
import io.foyer.test.MockMvc;
import io.foyer.test.context.SpringJUnitWebConfig;
import io.foyer.test.mock.MockHttpSession;
import org.junit.jupiter.api.Test;

/** Thymeleaf needs no container, so these tests see the real pages. */
@SpringJUnitWebConfig({Pages.class, Guestbook.class, GuestbookController.class})
class GuestbookTest {
  @Autowired MockMvc mvc;

  @Test
  void aGuestIsThankedAfterTheRedirect() throws Exception {
    MockHttpSession session = new MockHttpSession();

    mvc.perform(post("/").session(session).param("name", "Zoë").param("text", "<3"))
        .andExpect(redirectedUrl("/"));

    mvc.perform(get("/").session(session))
        .andExpect(content().string(containsString("Thank you, Zoë.")))
        .andExpect(content().string(containsString("<p>&lt;3</p>")));
  }

  @Test
  void anIncompleteFormComesBackWithItsTextAndTheError() throws Exception {
    mvc.perform(post("/").param("name", " ").param("text", "Hello"))
        .andExpect(model().attributeHasFieldErrorCode("entry", "name", "NotBlank"))
        .andExpect(content().string(containsString("<small>Please fill this in.</small>")))
        .andExpect(content().string(containsString(">Hello</textarea>")));
  }
}
