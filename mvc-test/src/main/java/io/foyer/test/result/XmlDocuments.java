package io.foyer.test.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.test.MvcResult;
import io.foyer.test.internal.XmlParser;
import io.foyer.test.mock.MockHttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads response bodies as XML, and writes documents in a form that can be compared. */
final class XmlDocuments {
  private XmlDocuments() {}

  static Document parse(MvcResult result, boolean namespaces) throws IOException {
    MockHttpServletResponse response = result.getResponse();
    InputSource source =
        new InputSource(new ByteArrayInputStream(response.getContentAsByteArray()));
    if (response.isCharset()) {
      source.setEncoding(response.getCharacterEncoding());
    }
    try {
      return XmlParser.parse(source, namespaces);
    } catch (SAXException e) {
      throw new AssertionError(
          "Content: expected XML but was " + Expect.show(response.getContentAsString(UTF_8)), e);
    }
  }

  static Document parseExpected(String xml) throws IOException {
    try {
      return XmlParser.parse(new InputSource(new StringReader(xml)), true);
    } catch (SAXException e) {
      throw new IllegalArgumentException("The expected text is not XML: " + xml, e);
    }
  }

  static String canonical(Document document) {
    return canonical(document.getDocumentElement());
  }

  private static String canonical(Element element) {
    Set<String> attributes = new TreeSet<>();
    NamedNodeMap declared = element.getAttributes();
    for (int i = 0; i < declared.getLength(); i++) {
      Node attribute = declared.item(i);
      if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
        attributes.add(" " + name(attribute) + "='" + escape(attribute.getNodeValue()) + "'");
      }
    }
    StringBuilder text = new StringBuilder();
    List<String> children = new ArrayList<>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element nested) {
        children.add(canonical(nested));
      } else if (child instanceof Text words) {
        text.append(words.getData());
      }
    }
    Collections.sort(children);
    return "<"
        + name(element)
        + String.join("", attributes)
        + ">"
        + escape(text.toString().strip())
        + String.join("", children)
        + "</"
        + name(element)
        + ">";
  }

  private static String name(Node node) {
    return (node.getNamespaceURI() == null ? "" : "{" + node.getNamespaceURI() + "}")
        + node.getLocalName();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;");
  }
}
