package io.foyer.test;

import static io.foyer.test.request.MockMvcRequestBuilders.asyncDispatch;
import static io.foyer.test.request.MockMvcRequestBuilders.get;
import static io.foyer.test.request.MockMvcRequestBuilders.multipart;
import static io.foyer.test.request.MockMvcRequestBuilders.post;
import static io.foyer.test.result.MockMvcResultMatchers.content;
import static io.foyer.test.result.MockMvcResultMatchers.header;
import static io.foyer.test.result.MockMvcResultMatchers.jsonPath;
import static io.foyer.test.result.MockMvcResultMatchers.model;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrl;
import static io.foyer.test.result.MockMvcResultMatchers.redirectedUrlPattern;
import static io.foyer.test.result.MockMvcResultMatchers.request;
import static io.foyer.test.result.MockMvcResultMatchers.status;
import static io.foyer.test.result.MockMvcResultMatchers.view;
import static io.foyer.test.setup.MockMvcBuilders.standaloneSetup;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasProperty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;

import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.PutMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestHeader;
import io.foyer.annotation.RequestMapping;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RequestPart;
import io.foyer.annotation.ResponseBody;
import io.foyer.annotation.SessionAttributes;
import io.foyer.async.DeferredResult;
import io.foyer.dispatch.ServletUriComponentsBuilder;
import io.foyer.http.HttpMethod;
import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import io.foyer.http.MultipartFile;
import io.foyer.http.ResponseEntity;
import io.foyer.http.ResponseStatusException;
import io.foyer.routing.RequestMappingHandlerMapping;
import io.foyer.test.mock.MockAsyncContext;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpSession;
import io.foyer.test.mock.MockMultipartFile;
import io.foyer.test.request.MockHttpServletRequestBuilder;
import io.foyer.test.request.MockMultipartHttpServletRequestBuilder;
import io.foyer.test.request.MockMvcRequestBuilders;
import io.foyer.test.request.RequestPostProcessor;
import io.foyer.util.MultiValueMap;
import io.foyer.validation.MethodArgumentNotValidException;
import io.foyer.view.InternalResourceViewResolver;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The turns of phrase that tests written for Spring's MockMvc rely on. */
class IdiomsTest {
  public record Note(@NotBlank String text) {}

  public static class Draft {
    private String text = "";
    private int version;

    public String getText() {
      return text;
    }

    public void setText(String text) {
      this.text = text;
    }

    public int getVersion() {
      return version;
    }

    public void setVersion(int version) {
      this.version = version;
    }
  }

  @Controller
  @SessionAttributes("kept")
  static class Desk {
    @PutMapping("/upload")
    @ResponseBody
    String upload(
        @RequestParam MultipartFile file, @RequestPart Note note, @RequestParam String tag) {
      return file.getSize() + " " + note.text() + " " + tag;
    }

    @PostMapping("/draft")
    String draft(@ModelAttribute("draft") Draft draft) {
      return "draft";
    }

    @PostMapping("/kept")
    String kept(@ModelAttribute("kept") Draft draft) {
      return "draft";
    }

    @RequestMapping("/form")
    @ResponseBody
    String form(@RequestParam String a, @RequestBody String body) {
      return a + " " + body;
    }

    @PostMapping("/fields")
    @ResponseBody
    String fields(@RequestBody MultiValueMap<String, String> fields) {
      return fields.toString();
    }

    @PostMapping("/notes")
    ResponseEntity<List<Note>> add(@Valid @RequestBody Note note) {
      return ResponseEntity.created(
              ServletUriComponentsBuilder.fromCurrentRequest().path("/1").build().toUri())
          .body(List.of(note, new Note("b")));
    }

    @GetMapping("/never")
    @ResponseBody
    DeferredResult<String> never() {
      return new DeferredResult<>(60_000L, "late");
    }

    @GetMapping("/broken")
    @ResponseBody
    CompletableFuture<String> broken() {
      return CompletableFuture.failedFuture(
          new ResponseStatusException(HttpStatus.CONFLICT, "Taken"));
    }

    @GetMapping("/who")
    @ResponseBody
    String who(
        HttpServletRequest request,
        Principal user,
        @RequestHeader("Accept-Charset") String charsets) {
      return user.getName()
          + " "
          + request.isUserInRole("ADMIN")
          + " "
          + request.getRemoteAddr()
          + " "
          + charsets;
    }

    @GetMapping("/logout")
    String logout(HttpSession session) {
      session.invalidate();
      return "redirect:/login?out";
    }
  }

  private final MockMvc mvc =
      standaloneSetup(new Desk())
          .dispatchOptions(true)
          .setViewResolvers(new InternalResourceViewResolver("/views/", ".jsp"))
          .build();

  private static RequestPostProcessor admin() {
    return request -> {
      request.setUserPrincipal(() -> "ann");
      request.addUserRole("ADMIN");
      request.setRemoteAddr("192.0.2.1");
      return request;
    };
  }

  @Test
  void anUploadIsTurnedIntoAPutAndCarriesJson() throws Exception {
    mvc.perform(
            multipart("/upload")
                .accept("text/plain")
                .file("file", new byte[3])
                .locale(Locale.FRENCH)
                .file(
                    new MockMultipartFile(
                        "note", "", "application/json", "{\"text\":\"é\"}".getBytes(UTF_8)))
                .param("tag", "t")
                .contentType(MediaType.MULTIPART_FORM_DATA)
                .with(
                    request -> {
                      request.setMethod("PUT");
                      return request;
                    }))
        .andExpect(content().string("3 é t"));
  }

  @Test
  void anUploadWithoutItsFileIsRefused() throws Exception {
    mvc.perform(multipart(HttpMethod.PUT, "/upload").param("tag", "t"))
        .andExpect(status().isBadRequest());
  }

  @Test
  void aFileCanBeAddedAnywhereInAChain() {
    assertThat(MockMultipartHttpServletRequestBuilder.class.getMethods())
        .filteredOn(
            method ->
                !method.isBridge() && method.getReturnType() == MockHttpServletRequestBuilder.class)
        .isEmpty();
  }

  @Test
  void aFormObjectIsHandedInAsAFlashOrSessionAttribute() throws Exception {
    Draft draft = new Draft();
    draft.setVersion(4);
    mvc.perform(post("/draft").flashAttr("draft", draft).param("text", "a"))
        .andExpect(
            model()
                .attribute(
                    "draft", allOf(hasProperty("version", is(4)), hasProperty("text", is("a")))));
    mvc.perform(post("/kept").sessionAttr("kept", draft).param("text", "b"))
        .andExpect(request().sessionAttribute("kept", hasProperty("text", is("b"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"POST", "PUT"})
  void aFormGivenAsContentIsBothParametersAndBody(String method) throws Exception {
    mvc.perform(
            MockMvcRequestBuilders.request(HttpMethod.valueOf(method), "/form")
                .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                .content("a=1&b=2"))
        .andExpect(content().string("1 a=1&b=2"));
  }

  @Test
  void aFormGivenAsParametersIsABodyToo() throws Exception {
    mvc.perform(
            post("/fields").contentType(MediaType.APPLICATION_FORM_URLENCODED).param("a", "1", "2"))
        .andExpect(content().string("{a=[1, 2]}"));
  }

  @Test
  void jsonIsCheckedInAllTheUsualWays() throws Exception {
    mvc.perform(
            post("/notes")
                .contentType(MediaType.APPLICATION_JSON)
                .characterEncoding("utf-8")
                .content("{\"text\":\"a\"}"))
        .andExpectAll(
            status().isCreated(),
            header().string("Location", "http://localhost/notes/1"),
            redirectedUrlPattern("http://*/notes/*"),
            content().contentType(MediaType.APPLICATION_JSON),
            jsonPath("$", hasSize(2)),
            jsonPath("$.length()").value(2),
            jsonPath("$.size()", is(2)),
            jsonPath("$.[*].text").value(hasItem("b")),
            jsonPath("[0].text").value("a"),
            jsonPath("$[%d].text", 1).value("b"),
            jsonPath("$[?(@.text == 'c')]").doesNotExist(),
            content().json("[{'text':'b'},{'text':'a'}]"));
  }

  @Test
  void theExceptionBehindARefusalCanBeInspected() throws Exception {
    mvc.perform(post("/notes").contentType(MediaType.APPLICATION_JSON).content("{}"))
        .andExpect(status().isBadRequest())
        .andExpect(
            result ->
                assertThat(result.getResolvedException())
                    .isInstanceOf(MethodArgumentNotValidException.class));
  }

  @Test
  void aTimeOutIsPlayedThroughTheListeners() throws Exception {
    MvcResult started = mvc.perform(get("/never")).andReturn();
    for (AsyncListener listener :
        ((MockAsyncContext) started.getRequest().getAsyncContext()).getListeners()) {
      listener.onTimeout(null);
    }
    mvc.perform(asyncDispatch(started)).andExpect(content().string("late"));
  }

  @Test
  void anAsyncFailureIsTheResultAndThenTheResponse() throws Exception {
    MvcResult started =
        mvc.perform(get("/broken"))
            .andExpect(request().asyncResult(instanceOf(ResponseStatusException.class)))
            .andReturn();
    mvc.perform(asyncDispatch(started))
        .andExpect(status().isConflict())
        .andExpect(status().reason("Taken"));
  }

  @Test
  void aPostProcessorLogsAUserIn() throws Exception {
    mvc.perform(get("/who").with(admin()).acceptCharset(UTF_8))
        .andExpect(content().string("ann true 192.0.2.1 utf-8"));
  }

  @Test
  void aSessionShowsThatItWasInvalidated() throws Exception {
    MockHttpSession session = new MockHttpSession();
    mvc.perform(get("/logout").session(session))
        .andExpect(view().name("redirect:/login?out"))
        .andExpect(redirectedUrl("/login?out"));
    assertThat(session.isInvalid()).isTrue();
  }

  @Test
  void aRequestedSessionIdIsDescribedByHand() {
    MockHttpServletRequest request = new MockHttpServletRequest();
    request.setRequestedSessionId("1");
    request.setRequestedSessionIdFromURL(true);
    assertThat(
            List.of(
                request.isRequestedSessionIdValid(),
                request.isRequestedSessionIdFromCookie(),
                request.isRequestedSessionIdFromURL()))
        .containsExactly(false, false, true);
    request.setRequestedSessionIdValid(true);
    request.setRequestedSessionIdFromCookie(true);
    assertThat(
            List.of(request.isRequestedSessionIdValid(), request.isRequestedSessionIdFromCookie()))
        .containsOnly(true);
  }

  @Test
  void aMappingOfTheApplicationsOwnGetsTheRoutes() throws Exception {
    var mapping = new RequestMappingHandlerMapping();
    standaloneSetup(new Desk())
        .setCustomHandlerMapping(() -> mapping)
        .build()
        .perform(get("/logout"))
        .andExpect(status().isFound());
    assertThat(mapping.getHandlerMethods()).hasSize(10);
  }

  @Test
  void optionsCannotBeKeptFromTheHandlers() {
    assertThatThrownBy(() -> standaloneSetup().dispatchOptions(false))
        .hasMessage("Foyer always dispatches OPTIONS requests.");
  }
}
