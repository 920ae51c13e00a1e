package com.example.hello;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.result.MockMvcResultMatchers.jsonPath;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.foyer.test.MockMvc;
import org.junit.jupiter.api.Test;

class HelloControllerTest {
  private final Greetings greetings = mock(Greetings.class);
  private final MockMvc mvc = standaloneSetup(new HelloController(greetings)).build();

  @Test
  void thePageGreetsTheWorldByDefault() throws Exception {
    when(greetings.greet("world")).thenReturn("Hi, all");

    mvc.perform(get("/"))
        .andExpect(status().isOk())
        .andExpect(view().name("hello"))
        .andExpect(model().attribute("message", "Hi, all"));
  }

  @Test
  void theJsonGreetsTheNameInThePath() throws Exception {
    when(greetings.greet("Zoë")).thenReturn("Hi, Zoë");

    mvc.perform(get("/greetings/{name}", "Zoë")).andExpect(jsonPath("$.message").value("Hi, Zoë"));
  }
}
