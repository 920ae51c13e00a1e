package io.foyer.test.result;

import io.foyer.test.MvcResult;
import io.foyer.test.ResultMatcher;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Expectations on the part of an XML or XHTML body that an XPath expression selects. */
public final class XpathResultMatchers {
  private final XPathExpression expression;
  private final boolean namespaceAware;
  private final String subject;

  XpathResultMatchers(String expression, Map<String, String> namespaces)
      throws XPathExpressionException {
    XPath compiler = XPathFactory.newDefaultInstance().newXPath();
    compiler.setNamespaceContext(new Prefixes(namespaces));
    this.expression = compiler.compile(expression);
    this.namespaceAware = !namespaces.isEmpty();
    this.subject = Expect.named("XPath", expression);
  }

  public ResultMatcher exists() {
    return result -> Expect.present(subject, evaluate(result, XPathConstants.NODE));
  }

  public ResultMatcher doesNotExist() {
    return nodeCount(0);
  }

  public ResultMatcher node(Matcher<? super Node> matcher) {
    return result -> Expect.matches(subject, matcher, evaluate(result, XPathConstants.NODE));
  }

  public ResultMatcher nodeList(Matcher<? super NodeList> matcher) {
    return result -> Expect.matches(subject, matcher, evaluate(result, XPathConstants.NODESET));
  }

  public ResultMatcher nodeCount(int count) {
    return result -> Expect.equal("Nodes at " + subject, count, count(result));
  }

  public ResultMatcher nodeCount(Matcher<? super Integer> matcher) {
    return result -> Expect.matches("Nodes at " + subject, matcher, count(result));
  }

  public ResultMatcher string(String value) {
    return result -> Expect.equal(subject, value, evaluate(result, XPathConstants.STRING));
  }

  public ResultMatcher string(Matcher<? super String> matcher) {
    return result -> Expect.matches(subject, matcher, evaluate(result, XPathConstants.STRING));
  }

  public ResultMatcher number(Double value) {
    return result -> Expect.equal(subject, value, evaluate(result, XPathConstants.NUMBER));
  }

  public ResultMatcher number(Matcher<? super Double> matcher) {
    return result -> Expect.matches(subject, matcher, evaluate(result, XPathConstants.NUMBER));
  }

  /** Expects text that reads as the boolean. */
  public ResultMatcher booleanValue(Boolean value) {
    return result ->
        Expect.equal(
            subject, value, Boolean.valueOf((String) evaluate(result, XPathConstants.STRING)));
  }

  private int count(MvcResult result) throws IOException, XPathExpressionException {
    return ((NodeList) evaluate(result, XPathConstants.NODESET)).getLength();
  }

  private Object evaluate(MvcResult result, QName type)
      throws IOException, XPathExpressionException {
    return expression.evaluate(XmlDocuments.parse(result, namespaceAware), type);
  }

  private record Prefixes(Map<String, String> namespaces) implements NamespaceContext {
    @Override
    public String getNamespaceURI(String prefix) {
      return namespaces.getOrDefault(
          prefix,
          prefix.equals(XMLConstants.XML_NS_PREFIX)
              ? XMLConstants.XML_NS_URI
              : XMLConstants.NULL_NS_URI);
    }

    @Override
    public @Nullable String getPrefix(String uri) {
      Iterator<String> prefixes = getPrefixes(uri);
      return prefixes.hasNext() ? prefixes.next() : null;
    }

    @Override
    public Iterator<String> getPrefixes(String uri) {
      return namespaces.keySet().stream()
          .filter(prefix -> uri.equals(namespaces.get(prefix)))
          .iterator();
    }
  }
}
