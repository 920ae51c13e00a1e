package com.example.bookshelf.web;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrl;
import static io.foyer.test.result.MockMvcResultMatchers.request;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import com.example.bookshelf.service.Accounts;
import com.example.bookshelf.service.BookService;
import io.foyer.annotation.Autowired;
import io.foyer.test.MockMvc;
import io.foyer.test.context.MockitoBean;
import io.foyer.test.context.WebMvcTest;
import io.foyer.test.mock.MockHttpSession;
import io.foyer.test.request.MockHttpServletRequestBuilder;
import java.net.URI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The login and the guards, as {@link WebConfig} wires them. */
@WebMvcTest({LoginController.class, ManageController.class})
class LoginTest {
  private final MockHttpSession session = new MockHttpSession();
  private final String token = CsrfGuard.renew(session);
  @Autowired MockMvc mvc;
  @MockitoBean Accounts accounts;
  @MockitoBean BookService books;

  @BeforeEach
  void knowOneAccount() {
    when(accounts.accepts("ann", "right")).thenReturn(true);
  }

  @Test
  void leadsBackToThePageThatWasWanted() throws Exception {
    mvc.perform(get("/manage/books/7").session(session)).andExpect(redirectedUrl("/login"));

    mvc.perform(login("right")).andExpect(redirectedUrl("/manage/books/7"));
  }

  @Test
  void remembersNoPathButAPlainOne() throws Exception {
    mvc.perform(get(URI.create("/manage;x=y/books/7")).session(session))
        .andExpect(redirectedUrl("/login"));

    mvc.perform(login("right").param("wanted", "//example.org")).andExpect(redirectedUrl("/"));
  }

  @Test
  void changesTheSessionsIdAndToken() throws Exception {
    String id = session.getId();

    mvc.perform(login("right")).andExpect(request().sessionAttribute("user", "ann"));

    assertThat(session.getId()).isNotEqualTo(id);
    assertThat(session.getAttribute("_csrf")).isNotNull().isNotEqualTo(token);
  }

  @Test
  void refusesAWrongPassword() throws Exception {
    mvc.perform(login("wrong"))
        .andExpect(model().attributeErrorCount("loginForm", 1))
        .andExpect(request().sessionAttributeDoesNotExist("user"));
  }

  @Test
  void refusesALoginFromAnotherSite() throws Exception {
    mvc.perform(
            post("/login").param("name", "ann").param("password", "right").param("_csrf", token))
        .andExpect(status().isForbidden());
  }

  @Test
  void endsTheSessionAtLogout() throws Exception {
    mvc.perform(post("/logout").session(session).param("_csrf", token))
        .andExpect(redirectedUrl("/"));

    assertThat(session.isInvalid()).isTrue();
  }

  private MockHttpServletRequestBuilder login(String password) {
    return post("/login")
        .session(session)
        .param("_csrf", token)
        .param("name", "ann")
        .param("password", password);
  }
}
