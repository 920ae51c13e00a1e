package io.foyer.test.result;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.http.MediaType;
import io.foyer.test.MvcResult;
import io.foyer.test.ResultMatcher;
import java.nio.charset.Charset;
import org.hamcrest.Matcher;
import org.w3c.dom.Node;

/** Expectations on the response body and its type. */
public final class ContentResultMatchers {
  private static final String TYPE = "Content type";

  ContentResultMatchers() {}

  public ResultMatcher contentType(String type) {
    return contentType(MediaType.parseMediaType(type));
  }

  /**
   * Expects the type with its parameters. The ISO-8859-1 that {@code getWriter()} adds when no
   * charset was chosen need not be given.
   */
  public ResultMatcher contentType(MediaType type) {
    return result -> {
      MediaType actual = typeOf(result);
      if (type.getCharset() != null || !actual.equals(new MediaType(type, ISO_8859_1))) {
        Expect.equal(TYPE, type, actual);
      }
    };
  }

  public ResultMatcher contentTypeCompatibleWith(String type) {
    return contentTypeCompatibleWith(MediaType.parseMediaType(type));
  }

  /** Expects the type whatever its parameters; wildcards are allowed. */
  public ResultMatcher contentTypeCompatibleWith(MediaType type) {
    return result ->
        Expect.that(
            typeOf(result).isCompatibleWith(type),
            TYPE,
            "one compatible with " + type,
            typeOf(result));
  }

  public ResultMatcher encoding(String charset) {
    return encoding(Charset.forName(charset));
  }

  public ResultMatcher encoding(Charset charset) {
    return result ->
        Expect.equal(
            "Character encoding",
            charset,
            Charset.forName(result.getResponse().getCharacterEncoding()));
  }

  public ResultMatcher string(String content) {
    return result -> Expect.equal("Content", content, result.getResponse().getContentAsString());
  }

  public ResultMatcher string(Matcher<? super String> matcher) {
    return result -> Expect.matches("Content", matcher, result.getResponse().getContentAsString());
  }

  public ResultMatcher bytes(byte[] content) {
    return result -> Expect.equal("Content", content, result.getResponse().getContentAsByteArray());
  }

  /** Compares leniently. The expected text may use single quotes, or none around names. */
  public ResultMatcher json(String expected) {
    return json(expected, JsonCompareMode.LENIENT);
  }

  public ResultMatcher json(String expected, boolean strict) {
    return json(expected, strict ? JsonCompareMode.STRICT : JsonCompareMode.LENIENT);
  }

  public ResultMatcher json(String expected, JsonCompareMode mode) {
    return result ->
        new JsonComparison(mode).compare(expected, result.getResponse().getContentAsString(UTF_8));
  }

  /** Compares elements, attributes and text in any order, without comments and outer spaces. */
  public ResultMatcher xml(String expected) {
    return result ->
        Expect.equal(
            "XML content",
            XmlDocuments.canonical(XmlDocuments.parseExpected(expected)),
            XmlDocuments.canonical(XmlDocuments.parse(result, true)));
  }

  /** Parses the body as XML, and applies a matcher such as {@code hasXPath} to the document. */
  public ResultMatcher node(Matcher<? super Node> matcher) {
    return result -> Expect.matches("XML content", matcher, XmlDocuments.parse(result, true));
  }

  public ResultMatcher source(Matcher<? super javax.xml.transform.Source> matcher) {
    return result ->
        Expect.matches(
            "XML content",
            matcher,
            new javax.xml.transform.dom.DOMSource(XmlDocuments.parse(result, true)));
  }

  private static MediaType typeOf(MvcResult result) {
    return MediaType.parseMediaType(Expect.present(TYPE, result.getResponse().getContentType()));
  }
}
