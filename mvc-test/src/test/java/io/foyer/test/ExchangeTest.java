package io.foyer.test;

import static io.foyer.test.request.MockMvcRequestBuilders.asyncDispatch;
import static io.foyer.test.request.MockMvcRequestBuilders.delete;
import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.head;
import static io.foyer.test.request.MockMvcRequestBuilders.multipart;
import static io.foyer.test.request.MockMvcRequestBuilders.options;
import static io.foyer.test.request.MockMvcRequestBuilders.patch;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.request.MockMvcRequestBuilders.put;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.flash;
import static io.foyer.test.result.MockMvcResultMatchers.handler;
import static io.foyer.test.result.MockMvcResultMatchers.header;
import static io.foyer.test.result.MockMvcResultMatchers.jsonPath;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrl;
import static io.foyer.test.result.MockMvcResultMatchers.request;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;

import io.foyer.dispatch.RequestContextHolder;
import io.foyer.http.HttpMethod;
import io.foyer.http.MediaType;
import io.foyer.http.ResponseStatusException;
import io.foyer.test.mock.MockMultipartFile;
import io.foyer.test.mock.MockPart;
import io.foyer.test.setup.SharedHttpSessionConfigurer;
import io.foyer.test.setup.StandaloneMockMvcBuilder;
import io.foyer.view.InternalResourceViewResolver;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What must be the same in memory and on Jetty. */
@ParameterizedClass(name = "on Jetty: {0}")
@ValueSource(booleans = {false, true})
class ExchangeTest {
  private final Shop shop = new Shop();
  private final StandaloneMockMvcBuilder builder =
      standaloneSetup(shop)
          .setViewResolvers(new InternalResourceViewResolver("/site/WEB-INF/", ".jsp"));

  ExchangeTest(boolean onJetty) {
    if (onJetty) {
      builder.onJetty();
    }
  }

  private ResultActions perform(RequestBuilder request) throws Exception {
    return builder.build().perform(request);
  }

  @Test
  void everyVerbArrives() throws Exception {
    MockMvc mvc = builder.build();
    for (var request :
        Map.of(
                "GET",
                get("/echo/a"),
                "POST",
                post("/echo/a"),
                "PUT",
                put("/echo/a"),
                "PATCH",
                patch("/echo/a"),
                "DELETE",
                delete("/echo/a"))
            .entrySet()) {
      mvc.perform(request.getValue()).andExpect(content().string(request.getKey() + " a null"));
    }
    mvc.perform(head("/json")).andExpect(content().contentTypeCompatibleWith("application/json"));
    mvc.perform(options("/json")).andExpect(header().string("Allow", containsString("GET")));
  }

  @Test
  void templatesAreEncodedAndUrisAreNot() throws Exception {
    perform(get("/echo/{word}?q={q}", "é +", "a+b&c"))
        .andExpect(content().string("GET é + [a+b&c]"));
    perform(get(URI.create("/echo/a%20b?q=a+b"))).andExpect(content().string("GET a b [a b]"));
  }

  @Test
  void parametersComeFromQueryParamAndForm() throws Exception {
    perform(get("/echo/a?q=1").queryParam("q", "2 é").param("q", "3"))
        .andExpect(content().string("GET a [1, 2 é, 3]"));
    perform(post("/echo/a?q=1").param("q", "é", "1"))
        .andExpect(content().string("POST a [1, é, 1]"));
    perform(post("/echo/a").param("q", "1").formField("q", "é"))
        .andExpect(content().string("POST a [1, é]"));
    perform(post("/echo/a").contentType(MediaType.APPLICATION_FORM_URLENCODED).param("q", "1"))
        .andExpect(content().string("POST a [1]"));
  }

  @Test
  void jsonGoesInAndOut() throws Exception {
    perform(
            put("/books/7")
                .contentType(MediaType.APPLICATION_JSON)
                .content("{\"title\":\"É\",\"pages\":1}"))
        .andExpect(content().string("7 É"));
    perform(get("/books/7"))
        .andExpectAll(
            content().contentType(MediaType.APPLICATION_JSON),
            jsonPath("$.title").value("Émile"),
            handler().methodName("show"));
  }

  @Test
  void allThatAVisitorBringsArrives() throws Exception {
    perform(
            get("/visitor")
                .header("Mood", "calm")
                .cookie(new Cookie("id", "7"))
                .sessionAttr("cart", "full")
                .requestAttr("mark", "x")
                .locale(Locale.GERMANY)
                .principal(() -> "ada")
                .flashAttr("notice", "saved"))
        .andExpect(content().string("calm 7 full x de_DE ada saved"));
  }

  @Test
  void uploadsArrive() throws Exception {
    var book = "{\"title\":\"É\",\"pages\":1}".getBytes(UTF_8);
    var cover = new MockMultipartFile("cover", "ü.txt", "text/plain", "art".getBytes(UTF_8));
    perform(
            multipart("/upload")
                .param("note", "né")
                .file(cover)
                .file(new MockMultipartFile("book", "", "application/json", book)))
        .andExpect(content().string("ü.txt art né É"));
    perform(
            multipart(HttpMethod.PUT, "/upload")
                .part(
                    new MockPart("cover", "a", new byte[] {'b'}),
                    new MockPart("note", new byte[] {'c'}),
                    new MockPart("book", null, book, MediaType.APPLICATION_JSON)))
        .andExpect(content().string("a b c É"));
  }

  @Test
  void aRedirectLeavesItsFlash() throws Exception {
    perform(post("/books").param("title", "A").param("pages", "3"))
        .andExpectAll(
            status().isFound(),
            redirectedUrl("/books/7"),
            view().name("redirect:/books/7"),
            flash().attribute("added", "A"));
  }

  @Test
  void contextAndServletPathsAreTakenOff() throws Exception {
    perform(get("/shop/api/echo/a").contextPath("/shop").servletPath("/api"))
        .andExpect(content().string("GET a null"));
    perform(post("/shop/books").contextPath("/shop").param("title", "A").param("pages", "3"))
        .andExpect(redirectedUrl("/shop/books/7"));
  }

  @Test
  void aSessionCanBeShared() throws Exception {
    MockMvc mvc = builder.apply(SharedHttpSessionConfigurer.sharedHttpSession()).build();
    mvc.perform(get("/visits"));
    mvc.perform(get("/visits"))
        .andExpectAll(content().string("visit 2"), request().sessionAttribute("visits", 2));
  }

  @Test
  void errorsKeepTheirReasonAndException() throws Exception {
    perform(get("/closed")).andExpectAll(status().isForbidden(), status().reason("Closed today"));
    MvcResult result =
        perform(get("/books/8"))
            .andExpectAll(status().isNotFound(), status().reason("No such book"))
            .andReturn();
    assertThat(result.getResolvedException()).isInstanceOf(ResponseStatusException.class);
  }

  @Test
  void anUnhandledExceptionReachesTheTest() {
    assertThatThrownBy(() -> perform(get("/broken")))
        .isInstanceOf(ServletException.class)
        .cause()
        .hasMessage("out of order");
  }

  @Test
  void aCallableIsDispatchedAgain() throws Exception {
    MockMvc mvc = builder.build();
    MvcResult started =
        mvc.perform(get("/later")).andExpect(request().asyncResult("done")).andReturn();
    mvc.perform(asyncDispatch(started))
        .andExpectAll(status().isOk(), content().string("done"), request().asyncNotStarted());
    assertThatIllegalStateException().isThrownBy(() -> mvc.perform(asyncDispatch(started)));
  }

  @Test
  void theTestCanCompleteADeferredResult() throws Exception {
    MockMvc mvc = builder.build();
    MvcResult started =
        mvc.perform(get("/pending")).andExpect(request().asyncStarted()).andReturn();
    assertThatIllegalStateException()
        .isThrownBy(() -> started.getAsyncResult(1))
        .withMessageEndingWith("after 1 ms.");
    shop.pending.setResult("now");
    mvc.perform(asyncDispatch(started)).andExpect(content().string("now"));
  }

  @Test
  void eventsAreCollected() throws Exception {
    MockMvc mvc = builder.build();
    MvcResult started = mvc.perform(get("/events")).andExpect(request().asyncStarted()).andReturn();
    mvc.perform(asyncDispatch(started))
        .andExpect(content().string(Matchers.matchesRegex("data: ?one\n\n")));
  }

  @Test
  void filtersRunInOrderWhereTheyAreMapped() throws Exception {
    builder
        .addFilters(marking("all"))
        .addFilter(marking("echo"), "/echo/*")
        .addFilter(marking("do"), "*.do")
        .addFilter(marking("exact"), "/json");
    perform(get("/echo/a.do")).andExpect(header().stringValues("Mark", "all", "echo", "do"));
    perform(get("/json")).andExpect(header().stringValues("Mark", "all", "exact"));
  }

  private static Filter marking(String mark) {
    return (request, response, chain) -> {
      assertThat(RequestContextHolder.getRequestAttributes()).isNotNull();
      ((HttpServletResponse) response).addHeader("Mark", mark);
      chain.doFilter(request, response);
    };
  }

  @Test
  void aRequestOverridesTheDefaultRequestNameByName() throws Exception {
    MockMvc mvc =
        builder
            .defaultRequest(get("/").contextPath("/shop").param("q", "default"))
            .alwaysExpect(status().isOk())
            .build();
    mvc.perform(get("/shop/echo/a")).andExpect(content().string("GET a [default]"));
    mvc.perform(post("/shop/echo/a").param("q", "own")).andExpect(content().string("POST a [own]"));
    assertThatThrownBy(() -> mvc.perform(get("/shop/closed")))
        .hasMessageStartingWith("Status: expected 200 but was 403");
  }

  @Test
  void aMissListsTheNearestRoutes() {
    assertThatThrownBy(() -> perform(get("/shelf/")).andExpect(status().isOk()))
        .hasMessageFindingMatch("Handler +none\n  Nearest +GET /shelf.*slash");
  }
}
