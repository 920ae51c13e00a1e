package io.foyer.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import io.foyer.http.ProblemDetail;
import java.net.URI;
import javax.xml.stream.XMLInputFactory;

/** The only class that touches Jackson's XML module, which may be absent. */
final class XmlMappers {
  private static final String PROBLEM_NAMESPACE = "urn:ietf:rfc:7807";

  private XmlMappers() {}

  static ObjectMapper create() {
    return withoutDtds(new XmlMapper());
  }

  static ObjectMapper withoutDtds(ObjectMapper mapper) {
    if (!(mapper instanceof XmlMapper xml)) {
      throw new IllegalArgumentException(
          "The XML converter needs an XmlMapper, but was given "
              + mapper.getClass().getName()
              + ".");
    }
    XMLInputFactory inputs = xml.getFactory().getXMLInputFactory();
    inputs.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    inputs.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return mapper;
  }

  /** How a {@link ProblemDetail} looks in XML (RFC 9457, appendix B). */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  @JsonPropertyOrder({"type", "title", "status", "detail", "instance"})
  @JsonRootName(value = "problem", namespace = PROBLEM_NAMESPACE)
  interface XmlProblemShape extends ProblemShape {
    @JacksonXmlProperty(namespace = PROBLEM_NAMESPACE)
    URI getType();

    @JacksonXmlProperty(namespace = PROBLEM_NAMESPACE)
    String getTitle();

    @JacksonXmlProperty(namespace = PROBLEM_NAMESPACE)
    int getStatus();

    @JacksonXmlProperty(namespace = PROBLEM_NAMESPACE)
    String getDetail();

    @JacksonXmlProperty(namespace = PROBLEM_NAMESPACE)
    URI getInstance();
  }
}
