package io.foyer.test.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Copies from web.xml what concerns pages, and leaves out what would start the application. */
final class PageDescriptor {
  private static final Set<String> KEPT =
      Set.of(
          "context-param",
          "error-page",
          "jsp-config",
          "locale-encoding-mapping-list",
          "mime-mapping",
          "request-character-encoding",
          "response-character-encoding",
          "welcome-file-list");

  private PageDescriptor() {}

  static Path from(Path webXml) {
    try (InputStream in = Files.newInputStream(webXml)) {
      Element root = XmlParser.parse(new InputSource(in), true).getDocumentElement();
      NodeList children = root.getChildNodes();
      for (int i = children.getLength() - 1; i >= 0; i--) {
        Node child = children.item(i);
        if (!(child instanceof Element && KEPT.contains(child.getLocalName()))) {
          root.removeChild(child);
        }
      }
      File copy = Files.createTempFile("foyer-web", ".xml").toFile();
      copy.deleteOnExit();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(copy));
      return copy.toPath();
    } catch (IOException | SAXException | TransformerException e) {
      throw new IllegalStateException("Cannot read " + webXml + ": " + e.getMessage(), e);
    }
  }
}
