package service;

import jakarta.servlet.http.*;
import jakarta.validation.*;
import jakarta.validation.constraints.*;
import java.math.*;
import java.net.URI;
import java.nio.charset.*;
import java.time.*;
import java.util.*;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseCookie;
import org.springframework.http.RequestEntity;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

@RestController
@RequestMapping("/out")
class Answers {
  record Item(String name, int count) {}

  static class Page<T> {
    public List<T> items;
  }

  static class Everything {
    public LocalDateTime at = LocalDateTime.of(2024, 1, 2, 3, 4);
    public Instant instant = Instant.ofEpochSecond(1);
    public OffsetDateTime offset = OffsetDateTime.parse("2024-01-02T03:04:05+02:00");
    public Duration duration = Duration.ofMinutes(90);
    public Date date = new Date(1500);
    public java.sql.Timestamp stamp = new java.sql.Timestamp(1500);
    public BigDecimal price = new BigDecimal("1.50");
    public Optional<String> maybe = Optional.empty();
    public byte[] bytes = {1, 2};
    public Values.Size size = Values.Size.M;
    public Map<LocalDate, Integer> byDay = Map.of(LocalDate.of(2024, 1, 2), 1);
  }

  @GetMapping("/everything")
  Everything everything() {
    return new Everything();
  }

  @PostMapping("/everything")
  Everything echo(@RequestBody Everything everything) {
    return everything;
  }

  @GetMapping("/empty")
  Object empty() {
    return new Object() {};
  }

  @PostMapping("/page")
  String page(@RequestBody Page<Item> page) {
    return page.items.toString();
  }

  @PostMapping("/item")
  Item item(@RequestBody Item item) {
    return item;
  }

  @PostMapping("/array")
  long[] array(@RequestBody long[] ids) {
    return ids;
  }

  @PostMapping("/number")
  int number(@RequestBody int n) {
    return n + 1;
  }

  @PostMapping("/any")
  String any(@RequestBody Object any) {
    return String.valueOf(any);
  }

  @PostMapping("/resource")
  String resource(@RequestBody Resource resource) throws Exception {
    return resource.getContentAsString(StandardCharsets.UTF_8);
  }

  @GetMapping("/stream")
  java.util.stream.Stream<Integer> stream() {
    return java.util.stream.Stream.of(1, 2);
  }

  @GetMapping("/builder")
  StringBuilder builder() {
    return new StringBuilder("built");
  }

  @GetMapping("/code/{code}")
  ResponseEntity<Item> code(@PathVariable int code) {
    return ResponseEntity.status(HttpStatusCode.valueOf(code)).body(new Item("a", code));
  }

  @GetMapping("/both")
  @ResponseStatus(HttpStatus.ACCEPTED)
  ResponseEntity<String> both(HttpServletResponse response) {
    response.setHeader("X-App-One", "raw");
    response.setHeader("X-App-Two", "raw");
    return ResponseEntity.ok().header("X-App-One", "a", "b").varyBy("Cookie").allow(HttpMethod.GET).body("both");
  }

  @GetMapping("/raw-status")
  Item rawStatus(HttpServletResponse response) {
    response.setStatus(201);
    return new Item("a", 1);
  }

  @GetMapping("/plain-entity")
  HttpEntity<Item> plainEntity() {
    HttpHeaders headers = new HttpHeaders();
    headers.setContentType(MediaType.valueOf("application/vnd.shop.v1+json"));
    headers.setCacheControl(CacheControl.maxAge(Duration.ofHours(1)).cachePrivate());
    headers.setAccessControlAllowMethods(List.of(HttpMethod.GET, HttpMethod.POST));
    headers.setAccessControlAllowHeaders(List.of("A", "B"));
    headers.setAccessControlAllowCredentials(true);
    headers.setAccessControlMaxAge(60);
    headers.setConnection("keep-alive");
    headers.setZonedDateTime("X-App-When", ZonedDateTime.parse("2024-01-02T03:04:05+02:00"));
    headers.setInstant("X-App-Then", Instant.EPOCH);
    headers.putIfAbsent("X-App-Once", List.of("1"));
    return new HttpEntity<>(new Item("a", 1), headers);
  }

  @GetMapping("/map-headers")
  @SuppressWarnings("removal")
  ResponseEntity<String> mapHeaders() {
    MultiValueMap<String, String> headers = new LinkedMultiValueMap<>();
    headers.add("X-App-One", "1");
    return new ResponseEntity<>("x", new HttpHeaders(headers), HttpStatus.I_AM_A_TEAPOT);
  }

  @GetMapping("/cookie")
  String cookie() {
    return ResponseCookie.from("a", "b").path("/").httpOnly(true).secure(true).sameSite("Lax").domain("x.example").build().toString();
  }

  @GetMapping("/names")
  List<String> names() {
    return List.of(
        ContentDisposition.attachment().filename("a \"b\".txt").build().toString(),
        ContentDisposition.parse("attachment; filename*=UTF-8''%C3%A9.txt").getFilename(),
        new MediaType("text", "html", StandardCharsets.UTF_8).toString(),
        MediaType.parseMediaType("Text/HTML; charset=\"utf-8\"; q=0.5").toString(),
        HttpStatus.valueOf(422).name(),
        HttpStatus.valueOf(413).getReasonPhrase(),
        HttpStatus.NOT_FOUND.toString(),
        ResponseEntity.ok("a").toString());
  }

  @GetMapping("/uris")
  List<String> uris(UriComponentsBuilder given) {
    return List.of(
        given.path("/a/{b}").build("c d/é").getRawPath(),
        ServletUriComponentsBuilder.fromCurrentRequest().replaceQueryParam("p", 2).build().getQuery(),
        UriComponentsBuilder.fromUriString("https://x.example/a//b/?q={q}#f").encode().buildAndExpand("a&b+c").toUriString(),
        UriComponentsBuilder.fromPath("/a").pathSegment("b c", "d/e").queryParam("k").queryParam("v", "1+1", "&").toUriString(),
        UriComponentsBuilder.fromUriString("/a%20b").build(true).toUri().toString(),
        UriComponentsBuilder.fromUriString("mailto:a@x.example").build().toString(),
        UriUtils.encodePathSegment("a/b;c", StandardCharsets.UTF_8));
  }

  @GetMapping("/file")
  ResponseEntity<Resource> file(@RequestParam(defaultValue = "") String how) {
    Resource resource =
        how.equals("stream")
            ? new InputStreamResource(new java.io.ByteArrayInputStream("abc".getBytes()))
            : how.equals("missing") ? new ClassPathResource("absent.txt") : new ByteArrayResource("abc".getBytes());
    return ResponseEntity.ok().contentType(MediaType.APPLICATION_OCTET_STREAM).body(resource);
  }

  @GetMapping("/streamed")
  ResponseEntity<StreamingResponseBody> streamed() {
    return ResponseEntity.status(201).contentType(MediaType.TEXT_PLAIN).body(out -> out.write('x'));
  }

  @GetMapping(value = "/xml-text", produces = "application/xml")
  String xmlText() {
    return "<a/>";
  }

  @GetMapping(value = "/latin", produces = "text/plain;charset=ISO-8859-1")
  String latin() {
    return "é";
  }

  @GetMapping(value = "/json-text", produces = MediaType.APPLICATION_JSON_VALUE)
  String jsonText() {
    return "{\"a\":\"文\"}";
  }

  @GetMapping(value = "/utf8", produces = "application/json;charset=UTF-8")
  Item utf8() {
    return new Item("文", 1);
  }

  @GetMapping(value = "/versioned", produces = {"application/vnd.shop.v1+json", "application/vnd.shop.v2+json"})
  Item versioned() {
    return new Item("a", 1);
  }
}
