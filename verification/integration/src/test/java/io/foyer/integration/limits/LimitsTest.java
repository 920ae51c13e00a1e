package io.foyer.integration.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RequestPart;
import io.foyer.annotation.RestController;
import io.foyer.core.internal.Limit;
import io.foyer.dispatch.ModelAndView;
import io.foyer.http.MultipartFile;
import io.foyer.http.ResponseEntity;
import io.foyer.integration.Call;
import io.foyer.integration.Client;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.io.ByteArrayResource;
import io.foyer.io.InputStreamResource;
import io.foyer.io.Resource;
import io.foyer.validation.BindingResult;
import io.foyer.view.RedirectAttributes;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every limit, at its default and at a chosen value, in a heap of 128 MB. */
@ParameterizedClass
@EnumSource(TestServer.class)
class LimitsTest {
  private static final long HEAP = 128 << 20;

  private static RunningApp app;

  @Parameter TestServer server;

  public static class Node {
    private final List<Node> children = new ArrayList<>();
    private final Map<String, List<String>> tags = new HashMap<>();
    private Node next;

    public Map<String, List<String>> getTags() {
      return tags;
    }

    public List<Node> getChildren() {
      return children;
    }

    public Node getNext() {
      return next;
    }

    public void setNext(Node next) {
      this.next = next;
    }

    public void setName(String name) {}
  }

  public record Line(@NotNull String name) {}

  public record Order(List<@Valid Line> lines) {}

  @RestController
  static class Api {
    @PostMapping("/order")
    int order(@RequestBody @Valid Order order, BindingResult errors) {
      return errors.getErrorCount();
    }

    @PostMapping("/lines")
    void lines(@RequestBody List<@Valid Line> lines) {}

    @PostMapping("/stream")
    long stream(@RequestBody InputStreamResource body) throws IOException {
      return sizeOf(body);
    }

    @PostMapping("/parts")
    String parts(@RequestPart Resource a, @RequestPart InputStreamResource b) throws IOException {
      return a.getFilename()
          + " "
          + (a instanceof ByteArrayResource ? "in memory" : sizeOf(a))
          + " "
          + sizeOf(b);
    }

    private static long sizeOf(Resource resource) throws IOException {
      try (InputStream content = resource.getInputStream()) {
        return content.transferTo(OutputStream.nullOutputStream());
      }
    }

    @PostMapping("/text")
    int text(@RequestBody String body) {
      return body.length();
    }

    @PostMapping("/json")
    int json(@RequestBody List<Object> body) {
      return body.size();
    }

    @PostMapping("/fields")
    int fields(@RequestParam Map<String, String> fields) {
      return fields.size();
    }

    @PostMapping("/files")
    int files(List<MultipartFile> file) {
      return file.size();
    }

    @PostMapping("/tree")
    int tree(Node root) {
      return root.getChildren().size();
    }

    @GetMapping("/file")
    ResponseEntity<Resource> file() {
      return ResponseEntity.ok().eTag("\"v1\"").body(new ByteArrayResource(new byte[1000]));
    }

    @GetMapping("/flash")
    ModelAndView flash(RedirectAttributes redirect) {
      redirect.addFlashAttribute("note", "never fetched");
      return new ModelAndView("redirect:/elsewhere");
    }
  }

  @BeforeParameterizedClassInvocation
  static void start(TestServer server) {
    app = server.start(Api.class);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    app.close();
  }

  /** Sends a request with so many of the things that the limit counts. */
  private static Reply send(RunningApp app, Limit limit, int count) {
    Call call =
        switch (limit) {
          case BODY_BYTES -> app.post("/text").body("text/plain", new byte[count]).chunked();
          case FORM_FIELDS -> app.post("/fields").form(join(count, "&", i -> "f" + i + "=1"));
          case UPLOAD_BYTES -> upload(app, count);
          case UPLOAD_PARTS -> {
            Call parts = app.post("/files");
            IntStream.range(0, count).forEach(i -> parts.file("file", "a", "a/b", "x"));
            yield parts;
          }
          case PART_HEADER_BYTES -> {
            String start = "\r\nContent-Disposition: form-data; name=file; filename=";
            String headers = start + "a".repeat(count - start.length());
            yield app.post("/files")
                .body("multipart/form-data; boundary=b", "--b" + headers + "\r\n\r\nx\r\n--b--");
          }
          case JSON_DEPTH -> app.post("/json").json("[".repeat(count) + "]".repeat(count));
          case JSON_TOKENS -> app.post("/json").json("[" + "0,".repeat(count - 3) + "0]");
          case BINDING_INDEX -> app.post("/tree").form("children[" + (count - 1) + "].name=a");
          case BINDING_DEPTH -> app.post("/tree").form("next.".repeat(count - 1) + "name=a");
          case BINDING_GROWTH -> app.post("/tree").form(growing(count));
          case VIOLATIONS ->
              app.post("/order").json("{\"lines\":[" + join(count, ",", i -> "{}") + "]}");
          case ACCEPT_ENTRIES ->
              app.get("/file").header("Accept", join(count, ",", i -> "a/b" + i));
          case RANGE_ENTRIES ->
              app.get("/file").header("Range", "bytes=" + join(count, ",", i -> i + "-" + i));
          case ETAG_ENTRIES ->
              app.get("/file").header("If-None-Match", join(count, ",", i -> "\"" + i + "\""));
          case FLASH_ENTRIES -> {
            Client browser = app.browser();
            IntStream.range(1, count).forEach(i -> browser.get("/flash").send());
            yield browser.get("/flash");
          }
        };
    return call.send();
  }

  /** An upload of so many bytes. One that would not fit in this heap is only announced. */
  private static Call upload(RunningApp app, int bytes) {
    String head = "--b\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\n";
    String tail = "\r\n--b--";
    Call call = app.post("/files");
    return bytes > 1 << 20
        ? call.body("multipart/form-data; boundary=b", head).header("Content-Length", "" + bytes)
        : call.body(
                "multipart/form-data; boundary=b",
                head + "x".repeat(bytes - head.length() - tail.length()) + tail)
            .chunked();
  }

  /** A form that makes so many things: each branch is an entry, its list, and the elements. */
  private static String growing(int things) {
    int most = 150;
    return join(
        (things + most - 1) / most,
        "&",
        branch -> {
          int tags = Math.min(most, things - branch * most) - 2;
          return "tags[" + branch + "][" + (tags - 1) + "]=a";
        });
  }

  private static String join(int count, String separator, IntFunction<String> entry) {
    return String.join(separator, IntStream.range(0, count).mapToObj(entry).toList());
  }

  private static void assertRefused(Reply reply, Limit limit, long max) {
    assertThat(reply.status()).as("%s: %s", limit, reply).isEqualTo(limit.status());
    assertThat(reply.text()).contains(limit.describe(max));
  }

  @Test
  void theHeapIsSmall() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(HEAP);
  }

  @ParameterizedTest
  @EnumSource(Limit.class)
  void oneMoreThanTheDefaultIsRefusedByName(Limit limit) {
    assertRefused(send(app, limit, (int) limit.byDefault() + 1), limit, limit.byDefault());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UPLOAD_BYTES")
  void theDefaultItselfIsServed(Limit limit) {
    assertThat(send(app, limit, (int) limit.byDefault()).status()).isIn(200, 206, 302);
  }

  @ParameterizedTest
  @EnumSource(Limit.class)
  void aSettingMovesTheLimit(Limit limit) {
    int max = limit.key().endsWith("bytes") ? 500 : 5;
    try (RunningApp strict = server.deploy(Api.class).initParam(limit.key(), "" + max).start()) {
      assertThat(send(strict, limit, max).status()).isIn(200, 206, 302);
      assertRefused(send(strict, limit, max + 1), limit, max);
    }
  }

  @Test
  void aBodyThatIsAnnouncedAsTooLargeIsRefusedBeforeItIsSent() {
    for (Call call :
        List.of(
            app.post("/text").body("text/plain", "a"),
            app.post("/json").json("["),
            app.post("/fields").form("a"))) {
      Reply reply = call.header("Content-Length", "9000000000").send();
      assertRefused(reply, Limit.BODY_BYTES, Limit.BODY_BYTES.byDefault());
    }
  }

  /** As maps, these 9 MB would take 170. */
  @Test
  void aBodyOfEmptyObjectsCannotFillTheHeap() {
    Reply reply = app.post("/json").json("[" + "{},".repeat(3_000_000) + "{}]").send();

    assertRefused(reply, Limit.JSON_TOKENS, Limit.JSON_TOKENS.byDefault());
  }

  @Test
  void aBodyOfInvalidObjectsCannotFillTheHeap() {
    String lines = "[" + "{},".repeat(400_000) + "{}]";
    long max = Limit.VIOLATIONS.byDefault();

    assertRefused(
        app.post("/order").json("{\"lines\":" + lines + "}").send(), Limit.VIOLATIONS, max);
    assertRefused(app.post("/lines").json(lines).send(), Limit.VIOLATIONS, max);
  }

  @Test
  void aResourceIsStreamedAndSoIsExemptFromTheBodyLimit() {
    byte[] content = new byte[50_000];
    try (RunningApp strict =
        server.deploy(Api.class).initParam(Limit.BODY_BYTES.key(), "500").start()) {
      assertThat(strict.post("/stream").body("a/b", content).send()).hasToString("200 50000");
      assertThat(
              strict
                  .post("/parts")
                  .file("a", "dir/a.bin", "a/b", content)
                  .file("b", "b.bin", "a/b", content)
                  .send())
          .hasToString("200 a.bin 50000 50000");
    }
  }

  @Test
  void theLargestIndexAllocatesNothing() {
    Reply reply = app.post("/tree").form("children[2147483647].name=a").send();

    assertRefused(reply, Limit.BINDING_INDEX, Limit.BINDING_INDEX.byDefault());
  }

  @ParameterizedTest
  @EnumSource(Limit.class)
  void theManualListsTheLimit(Limit limit) throws IOException {
    long max = limit.byDefault();
    String size = max >= 1 << 20 ? (max >> 20) + "MB" : (max >> 10) + "KB";
    String row = "| `%s` | %s | %d |";

    assertThat(Files.readString(Path.of("../../docs/limits.md")))
        .contains(
            row.formatted(limit.key(), limit.key().endsWith("bytes") ? size : max, limit.status()));
  }
}
