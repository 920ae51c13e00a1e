package io.foyer.json;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Settings;
import io.foyer.http.internal.LimitExceededException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** The JDK's parser for one request body: it refuses DTDs, and limits nesting. */
final class GuardedXmlReader extends XMLFilterImpl {
  private final int maxDepth = Settings.current().intLimit(Limit.JSON_DEPTH);
  private int depth;

  GuardedXmlReader() {
    super(parser());
  }

  private static XMLReader parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      // Newer JDKs have a limit of their own, which would come before the application's.
      parser.setProperty("jdk.xml.maxElementDepth", "0");
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be made to refuse DTDs.", e);
    }
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (++depth > maxDepth) {
      throw new LimitExceededException(Limit.JSON_DEPTH, maxDepth);
    }
    super.startElement(uri, localName, name, attributes);
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    depth--;
    super.endElement(uri, localName, name);
  }
}
