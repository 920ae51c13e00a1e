package io.foyer.test;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.foyer.test.result.MockMvcResultHandlers;
import io.foyer.view.InternalResourceViewResolver;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class ReportTest {
  private final MockMvc mvc =
      standaloneSetup(new Shop())
          .setViewResolvers(new InternalResourceViewResolver("/", ".jsp"))
          .build();

  @Test
  void aFailureTellsTheWholeExchange() {
    Throwable failure =
        catchThrowable(
            () ->
                mvc.perform(post("/books?pages=0").formField("title", "É").sessionAttr("cart", 1))
                    .andExpect(status().isFound()));
    assertThat(failure.getMessage().replaceAll("java:\\d+", "java:N"))
        .isEqualTo(
            """
        Status: expected 302 but was 200

        Request       POST /books?pages=0
          Headers     Content-Type: application/x-www-form-urlencoded
                      Content-Length: 12
          Parameters  pages = [0]
          Body        title=%C3%89
          Session     cart = 1
        Handler       Shop.add (Shop.java:N)
        View          form
          Model       book = Book[title=É, pages=0]
          Errors      book [pages: Min]
        Response      200
          Headers     Content-Language: en
          Forwarded   /form.jsp""");
  }

  @Test
  void aResolvedExceptionIsShownWithTheApplicationsFrames() {
    assertThatThrownBy(() -> mvc.perform(get("/books/8")).andExpect(status().isOk()))
        .hasMessageFindingMatch(
            "Exception +io.foyer.http.ResponseStatusException.*\n +at io.foyer.test.Shop.show.*\nResponse +404 No such book");
  }

  @Test
  void expectingAllReportsEveryFailure() {
    assertThatThrownBy(
            () ->
                mvc.perform(get("/shelf"))
                    .andExpectAll(status().isCreated(), model().size(1), view().name("x")))
        .hasMessageStartingWith(
            """
            2 of 3 expectations failed:
              Status: expected 201 but was 200
              View name: expected "x" but was "books"

            Request       GET /shelf
            """);
  }

  @Test
  void printingGivesTheSameAccount() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    mvc.perform(get("/books/7")).andDo(MockMvcResultHandlers.print(out));
    assertThat(out.toString(UTF_8))
        .startsWith("Request       GET /books/7\n")
        .endsWith("  Body        {\"title\":\"Émile\",\"pages\":300}\n");
  }

  @Test
  void slipsInATestAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> get("books"))
        .withMessage("A URL starts with a slash, http:// or https://: books");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mvc.perform(get("/books").contextPath("/shop")))
        .withMessage("The URL /books must start with its context path and servlet path, /shop");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> standaloneSetup((Object) null))
        .withMessage("A controller is null. If it is an @InjectMocks field, has Mockito run yet?");
  }
}
