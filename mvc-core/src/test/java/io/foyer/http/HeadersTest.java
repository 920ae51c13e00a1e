package io.foyer.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.util.MultiValueMap;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersTest {
  private final HttpHeaders headers = new HttpHeaders();

  @Test
  void headersAreAMapSoThatCodeForOlderSpringCompiles() {
    MultiValueMap<String, String> headers = new HttpHeaders();
    headers.add("X-One", "a\nb");

    assertThat(headers.containsKey("x-one")).isTrue();
    assertThat(headers.entrySet()).containsExactly(Map.entry("X-One", List.of("a b")));
    assertThat(new ResponseEntity<>(null, HttpStatus.OK).getHeaders()).isEmpty();
    assertThat(new ResponseEntity<>("a", null, HttpStatus.OK).getBody()).isEqualTo("a");
  }

  @Test
  void namesMatchInAnyCaseAndKeepTheirFirstSpelling() {
    headers.add("X-One", "1");
    headers.add("x-one", "2");
    headers.asMultiValueMap().add("X-ONE", "3");

    assertThat(headers).hasToString("[X-One:\"1\", \"2\", \"3\"]");
    assertThat(headers.remove("x-onE")).containsExactly("1", "2", "3");
    assertThat(headers).isEqualTo(HttpHeaders.EMPTY);
  }

  @Test
  void noSetterLetsALineBreakIn() {
    String text = "a\r\nb";
    headers.add("A", text);
    headers.set("B\n", text);
    headers.put("C", List.of(text));
    headers.putAll(Map.of("D", List.of(text)));
    headers.setETag(text);
    headers.setContentDispositionFormData(text, text);

    assertThat(headers)
        .hasToString(
            "[A:\"a  b\", B :\"a  b\", C:\"a  b\", D:\"a  b\", ETag:\"\"a  b\"\", Content-Disposition:\"form-data; name=\"a  b\"; filename=\"a  b\"\"]");
  }

  @Test
  void aReadOnlyViewSeesChangesButRefusesItsOwn() {
    HttpHeaders view = HttpHeaders.readOnlyHttpHeaders(headers);
    headers.set("A", "1");

    assertThat(view.getFirst("a")).isEqualTo("1");
    assertThatThrownBy(() -> view.add("B", "2")).hasMessage("These headers are read-only.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sun, 06 Nov 1994 08:49:37 GMT",
        "Sunday, 06-Nov-94 08:49:37 GMT",
        "Sun Nov  6 08:49:37 1994",
        "Sun, 06 Nov 1994 08:49:37 GMT; length=12"
      })
  void readsEveryFormOfDate(String date) {
    headers.set("Date", date);

    assertThat(headers.getDate()).isEqualTo(784111777000L);
  }

  @Test
  void theBuilderFillsInAWholeResponse() {
    ResponseEntity<String> entity =
        ResponseEntity.created(URI.create("/é"))
            .allow(HttpMethod.GET, HttpMethod.PUT)
            .varyBy("A", "B")
            .eTag("v1")
            .lastModified(Instant.ofEpochSecond(86400))
            .cacheControl(CacheControl.maxAge(Duration.ofHours(1)).immutable().cachePublic())
            .body("b");

    assertThat(entity)
        .hasToString(
            "<201 CREATED Created,b,[Location:\"/%C3%A9\", Allow:\"GET,PUT\", Vary:\"A, B\", ETag:\"\"v1\"\", Last-Modified:\"Fri, 02 Jan 1970 00:00:00 GMT\", Cache-Control:\"max-age=3600, public, immutable\"]>");
  }

  @Test
  void theShortcutsChooseTheStatus() {
    ProblemDetail problem = ProblemDetail.forStatus(409);

    assertThat(ResponseEntity.of(Optional.empty())).isEqualTo(ResponseEntity.notFound().build());
    assertThat(ResponseEntity.of(problem).<ProblemDetail>build())
        .isEqualTo(ResponseEntity.status(HttpStatus.CONFLICT).body(problem));
    assertThat(ResponseEntity.status(299).build().getStatusCode().is2xxSuccessful()).isTrue();
  }

  @Test
  void aFileNameBeyondAsciiIsWrittenTwice() {
    assertThat(ContentDisposition.attachment().filename("é文 \"ü\".txt").build())
        .hasToString(
            "attachment; filename=\"e_ \\\"ue\\\".txt\"; filename*=UTF-8''%C3%A9%E6%96%87%20%22%C3%BC%22.txt");
    assertThat(ContentDisposition.inline().filename("a b.txt").build())
        .hasToString("inline; filename=\"a b.txt\"");
  }

  @Test
  void aCookieIsWrittenWithItsAttributes() {
    ResponseCookie cookie =
        ResponseCookie.from("a", "b")
            .maxAge(0)
            .path("/")
            .domain("x.example")
            .secure(true)
            .httpOnly(true)
            .sameSite("Lax")
            .build();

    assertThat(cookie)
        .hasToString(
            "a=b; Path=/; Domain=x.example; Max-Age=0; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Secure; HttpOnly; SameSite=Lax");
    assertThat(cookie.mutate().value("c").build().getValue()).isEqualTo("c");
    assertThat(cookie.getValue()).isEqualTo("b");
  }

  @Test
  void aCookieValueCannotAddAnAttribute() {
    assertThatThrownBy(() -> ResponseCookie.from("a", "b;Domain=x"))
        .hasMessage("The value of cookie a cannot hold the character U+003B. Encode it first.");
  }

  @Test
  void tooManyRangesNameTheLimit() {
    headers.set("Range", "bytes=" + "0-0,".repeat(17));

    assertThatThrownBy(headers::getRange)
        .hasMessageEndingWith(
            "\"More than 16 ranges in the Range header (foyer.limits.range-entries).\"");
  }
}
