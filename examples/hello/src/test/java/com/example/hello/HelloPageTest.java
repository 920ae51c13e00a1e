package com.example.hello;

import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static org.hamcrest.Matchers.containsString;
import static org.mockito.Mockito.when;

import io.foyer.annotation.Autowired;
import io.foyer.test.MockMvc;
import io.foyer.test.context.AutoConfigureMockMvc;
import io.foyer.test.context.MockitoBean;
import io.foyer.test.context.WebMvcTest;
import org.junit.jupiter.api.Test;

/** On Jetty the JSP is really rendered, so a mistake in it fails here. */
@WebMvcTest(HelloController.class)
@AutoConfigureMockMvc(onJetty = true)
class HelloPageTest {
  @Autowired MockMvc mvc;
  @MockitoBean Greetings greetings;

  @Test
  void thePageShowsTheGreetingAsText() throws Exception {
    when(greetings.greet("Ada")).thenReturn("Hi, <Ada>");

    mvc.perform(get("/").param("name", "Ada"))
        .andExpect(view().name("hello"))
        .andExpect(content().string(containsString("Hi, &lt;Ada&gt;")));
  }
}
