package io.foyer.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.http.HttpHeaders;
import io.foyer.http.MediaType;
import io.foyer.http.converter.HttpMessageNotReadableException;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class JaxbTest {
  private static final String TEA =
      "<shelf row=\"2\"><item>thé</item><item>&lt;mate</item></shelf>";

  private final Jaxb2RootElementHttpMessageConverter converter =
      new Jaxb2RootElementHttpMessageConverter();

  @XmlRootElement
  static class Shelf {
    @XmlAttribute int row;

    @XmlElement(name = "item")
    List<String> items;
  }

  static class LowShelf extends Shelf {}

  @XmlType
  static class Label {
    @XmlElement String text;
  }

  @Test
  void aRootElementComesInAndGoesOutInTheCharsetNamed() throws IOException {
    for (Charset charset : List.of(UTF_8, ISO_8859_1)) {
      Shelf shelf = read(Shelf.class, TEA, charset);
      var sent = new Bodies.Sent(new HttpHeaders(), new ByteArrayOutputStream());
      converter.write(shelf, new MediaType(MediaType.APPLICATION_XML, charset), sent);

      assertThat(shelf.items).containsExactly("thé", "<mate");
      assertThat(sent.getBody().toString(charset))
          .isEqualTo(
              "<?xml version=\"1.0\" encoding=\"" + charset + "\" standalone=\"yes\"?>" + TEA);
    }
  }

  @Test
  void onlyAnnotatedClassesAreTaken() throws IOException {
    assertThat(converter.canWrite(LowShelf.class, MediaType.TEXT_XML)).isTrue();
    assertThat(converter.canWrite(Shelf.class, MediaType.APPLICATION_JSON)).isFalse();
    assertThat(converter.canWrite(Label.class, null)).isFalse();
    assertThat(converter.canRead(String.class, null)).isFalse();
    assertThat(converter.canRead(Label.class, null)).isTrue();
    assertThat(read(Label.class, "<any><text>a</text></any>", UTF_8).text).isEqualTo("a");
  }

  @Test
  void aBadBodyIsTheClientsMistake() {
    assertRefused("<shelf>\n<item>", "The XML body is malformed, or has a DTD, at line 2.");
    assertRefused(
        "<!DOCTYPE shelf [<!ENTITY e 'x'>]><shelf><item>&e;</item></shelf>",
        "The XML body is malformed, or has a DTD, at line 1.");
    assertRefused(
        "<box/>", "The XML body has the wrong root element, or content that does not fit.");
  }

  @Test
  void nestingIsLimited() {
    assertThatThrownBy(() -> read(Shelf.class, "<shelf>" + "<a>".repeat(200), UTF_8))
        .hasMessageContaining(
            "More than 200 levels of nesting in a JSON body (foyer.limits.json-depth).");
  }

  private void assertRefused(String xml, String message) {
    assertThatThrownBy(() -> read(Shelf.class, xml, UTF_8))
        .isInstanceOf(HttpMessageNotReadableException.class)
        .hasMessage(message);
  }

  private <T> T read(Class<T> type, String xml, Charset charset) throws IOException {
    HttpHeaders headers = new HttpHeaders();
    headers.setContentType(new MediaType(MediaType.APPLICATION_XML, charset));
    return type.cast(
        converter.read(
            type, new Bodies.Received(headers, new ByteArrayInputStream(xml.getBytes(charset)))));
  }
}
