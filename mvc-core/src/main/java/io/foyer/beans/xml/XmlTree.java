package io.foyer.beans.xml;

import io.foyer.io.Resource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses one file into {@link XmlElement}s. It loads no DTD, schema or entity. */
final class XmlTree extends DefaultHandler2 {
  private final String file;
  private final XmlBeans reader;
  private @Nullable Locator locator;
  private @Nullable XmlElement root;
  private @Nullable XmlElement current;

  /** Where the last event ended, which is where the next tag starts. */
  private int line = 1;

  XmlTree(String file, XmlBeans reader) {
    this.file = file;
    this.reader = reader;
  }

  /** The root element, or null after reporting why there is none. */
  @Nullable XmlElement parse(Resource resource) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setContentHandler(this);
      parser.setErrorHandler(this);
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", this);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      parser.parse(source(resource.getContentAsByteArray()));
      return root;
    } catch (SAXParseException e) {
      String advice =
          e.getCause() instanceof java.io.CharConversionException
                  || e.getException() instanceof java.io.CharConversionException
              ? " Save the file as UTF-8, or name its encoding in the XML declaration."
              : "";
      reader.startup.gap(
          file
              + (e.getLineNumber() > 0 ? ":" + e.getLineNumber() : "")
              + ": The XML is malformed. "
              + e.getMessage()
              + advice);
    } catch (IOException | SAXException | ParserConfigurationException e) {
      reader.startup.gap(file + " cannot be read: " + e);
    }
    return null;
  }

  /** A byte-order mark outranks the declared encoding, which an editor leaves as it was. */
  private static InputSource source(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
    Charset marked =
        switch (start) {
          case 0xEFBB -> StandardCharsets.UTF_8;
          case 0xFEFF, '<' -> StandardCharsets.UTF_16BE;
          case 0xFFFE, '<' << 8 -> StandardCharsets.UTF_16LE;
          default -> null;
        };
    if (marked == null || (bytes.length > 3 && bytes[2] == 0 && bytes[3] == 0)) {
      return new InputSource(new ByteArrayInputStream(bytes));
    }
    try {
      String text = marked.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new InputSource(
          new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text));
    } catch (CharacterCodingException e) {
      return new InputSource(new ByteArrayInputStream(bytes)); // The parser names the line.
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String namespace, String name, String tag, Attributes attributes) {
    if (root == null) {
      mark(); // The parser reports no white space before the root.
    }
    // Files written for a DTD have no namespace.
    XmlElement element =
        new XmlElement(
            namespace.isEmpty() ? XmlBeans.BEANS : namespace, name, tag, file + ":" + line, reader);
    for (int i = 0; i < attributes.getLength(); i++) {
      String uri = attributes.getURI(i);
      if (!uri.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
        element.attributes.put(
            (uri.isEmpty() ? "" : uri + " ") + attributes.getLocalName(i), attributes.getValue(i));
      }
    }
    element.parent = current;
    if (current == null) {
      root = element;
    } else if (!name.equals("description")) {
      current.children.add(element);
    }
    current = element;
    mark();
  }

  @Override
  public void endElement(String namespace, String name, String tag) {
    current = Objects.requireNonNull(current).parent;
    mark();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    Objects.requireNonNull(current).text.append(characters, start, length);
    mark();
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    mark();
  }

  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    skippedEntity(name);
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId)
      throws SAXException {
    skippedEntity(name);
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    throw new SAXParseException(
        "The entity \"" + name + "\" is not allowed. Use <import> or a ${} placeholder.", locator);
  }

  private void mark() {
    line = locator == null ? line : locator.getLineNumber();
  }
}
