package io.foyer.http.converter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import io.foyer.http.internal.PreparedWriter;
import io.foyer.http.internal.PreparingConverter;
import io.foyer.io.InputStreamResource;
import io.foyer.io.Resource;
import io.foyer.util.MultiValueMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertersTest {
  private static final Annotation[] NONE = {};

  private final StringHttpMessageConverter strings = new StringHttpMessageConverter();
  private final ResourceHttpMessageConverter resources = new ResourceHttpMessageConverter();
  private final Sent sent = new Sent(new HttpHeaders(), new ByteArrayOutputStream());

  private record Sent(HttpHeaders getHeaders, ByteArrayOutputStream getBody)
      implements HttpOutputMessage {}

  private record Received(HttpHeaders getHeaders, InputStream getBody)
      implements HttpInputMessage {}

  private static Received received(String type, byte[] body) {
    HttpHeaders headers = new HttpHeaders();
    headers.set("Content-Type", type);
    return new Received(headers, new ByteArrayInputStream(body));
  }

  @ParameterizedTest
  @CsvSource({
    "text/plain,text/plain;charset=UTF-8,2",
    "application/json,application/json,2",
    "text/html;charset=ISO-8859-1,text/html;charset=ISO-8859-1,1",
    "text/plain;charset=ISO-2022-CN,text/plain;charset=UTF-8,2"
  })
  void textIsWrittenAlikeWithAndWithoutPreparing(String accept, String declared, int length)
      throws IOException {
    MediaType asked = MediaType.valueOf(accept);
    strings.write("é", asked, sent);
    PreparedWriter prepared =
        PreparingConverter.of(strings).prepareWriter(String.class, asked, NONE);

    assertThat(sent.getHeaders().getContentType())
        .isEqualTo(prepared.contentType())
        .hasToString(declared);
    assertThat(sent.getHeaders().getContentLength()).isEqualTo(length);
    assertThat(sent.getBody().toByteArray()).hasSize(length).isEqualTo(prepared.toBytes("é"));
  }

  @Test
  void textIsReadInItsDeclaredCharsetOrElseUtf8() throws IOException {
    assertThat(strings.read(String.class, received("text/plain", "文".getBytes(UTF_8))))
        .isEqualTo("文");
    assertThat(
            strings.read(
                String.class, received("text/plain;charset=latin1", "é".getBytes(ISO_8859_1))))
        .isEqualTo("é");
    assertThat(
            PreparingConverter.of(strings)
                .prepareReader(String.class, NONE)
                .read(new ByteArrayInputStream(new byte[] {(byte) 0xe9}), ISO_8859_1))
        .isEqualTo("é");
  }

  @Test
  void aSubclassGetsNoShortcut() {
    assertThat(
            PreparingConverter.of(new StringHttpMessageConverter() {})
                .prepareWriter(String.class, MediaType.TEXT_PLAIN, NONE))
        .isNull();
    assertThat(
            PreparingConverter.of(new ByteArrayHttpMessageConverter() {})
                .prepareReader(byte[].class, NONE))
        .isNull();
  }

  private static MultiValueMap<String, String> form(String body) throws IOException {
    return new FormHttpMessageConverter()
        .readInternal(null, received("application/x-www-form-urlencoded", body.getBytes(UTF_8)));
  }

  @Test
  void aFormIsReadAndWrittenBack() throws IOException {
    MultiValueMap<String, String> form = form("a=1+2&b&&a=%C3%A9=");
    new FormHttpMessageConverter().write(form, null, sent);

    assertThat(form).hasToString("{a=[1 2, é=], b=[]}");
    assertThat(sent.getBody().toString(UTF_8)).isEqualTo("a=1+2&a=%C3%A9%3D&b=");
  }

  @Test
  void aBadFormIsTheClientsMistake() {
    assertThatThrownBy(() -> form("a=100%"))
        .isInstanceOf(HttpMessageNotReadableException.class)
        .hasMessage("The form field \"a\" has a % that two hexadecimal digits do not follow.");
    assertThatThrownBy(() -> form("a&".repeat(1001)))
        .hasMessageContaining("More than 1000 fields in a form");
  }

  @Test
  void aResourceIsTypedByItsName() throws IOException {
    Received upload = received("a/b", new byte[3]);
    upload.getHeaders().set("Content-Disposition", "attachment; filename=\"../a.png\"");
    Resource resource = resources.read(Resource.class, upload);
    resources.write(resource, MediaType.ALL, sent);

    assertThat(resource.getFilename()).isEqualTo("a.png");
    assertThat(sent.getHeaders()).hasToString("[Content-Type:\"image/png\", Content-Length:\"3\"]");
  }

  @Test
  void aStreamIsNotUsedUpToMeasureIt() throws IOException {
    resources.write(new InputStreamResource(new ByteArrayInputStream(new byte[3])) {}, null, sent);

    assertThat(sent.getHeaders()).hasToString("[Content-Type:\"application/octet-stream\"]");
    assertThat(sent.getBody().size()).isEqualTo(3);
  }
}
