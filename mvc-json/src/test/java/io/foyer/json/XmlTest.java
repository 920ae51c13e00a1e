package io.foyer.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import io.foyer.http.ProblemDetail;
import io.foyer.http.converter.HttpMessageNotReadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
  private final MappingJackson2XmlHttpMessageConverter converter =
      new MappingJackson2XmlHttpMessageConverter();

  record Note(String text, LocalDate day) {}

  @Test
  void aRecordGoesOutAndComesBack() throws IOException {
    Note note = new Note("<文", LocalDate.of(2020, 1, 2));
    String xml = "<Note><text>&lt;文</text><day>2020-01-02</day></Note>";

    assertThat(Bodies.write(converter, note)).isEqualTo(xml);
    assertThat(Bodies.read(converter, Note.class, xml + "\n")).isEqualTo(note);
  }

  @Test
  void aProblemIsInItsNamespace() throws IOException {
    assertThat(Bodies.write(converter, ProblemDetail.forStatus(404)))
        .isEqualTo(
            "<problem xmlns=\"urn:ietf:rfc:7807\"><title>Not Found</title><status>404</status></problem>");
  }

  @Test
  void noEntityIsExpandedEvenWithTheUsersMapper(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("private.txt"), "private");
    String xml =
        "<!DOCTYPE n [<!ENTITY e SYSTEM '" + file.toUri() + "'>]>\n<n><text>&e;</text></n>";
    XmlMapper open = new XmlMapper(XMLInputFactory.newFactory());

    for (var each : List.of(converter, new MappingJackson2XmlHttpMessageConverter(open))) {
      assertThatThrownBy(() -> Bodies.read(each, Note.class, xml))
          .isInstanceOf(HttpMessageNotReadableException.class)
          .hasMessageEndingWith("undeclared general entity \"e\".");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{}",
        "<n>",
        "<n><text></n>",
        "<n/><n/>",
        "<?xml version='1.0' encoding='nope'?><n/>"
      })
  void malformedXmlIsTheClientsMistake(String xml) {
    assertThatThrownBy(() -> Bodies.read(converter, Note.class, xml))
        .isInstanceOf(HttpMessageNotReadableException.class)
        .hasMessageStartingWith("The XML body is malformed");
  }

  @Test
  void depthIsLimited() {
    assertThatThrownBy(
            () -> Bodies.read(converter, Map.class, "<a>".repeat(300) + "</a>".repeat(300)))
        .hasMessageContaining("More than 200 levels of nesting");
  }
}
