package io.foyer.json;

import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import io.foyer.http.converter.AbstractHttpMessageConverter;
import io.foyer.http.converter.HttpMessageConversionException;
import io.foyer.http.converter.HttpMessageNotReadableException;
import io.foyer.http.converter.HttpMessageNotWritableException;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/**
 * Reads and writes {@code @XmlRootElement} classes as XML with Jakarta XML Binding, and also reads
 * {@code @XmlType} classes. It is a default where that API is present and Jackson's XML module is
 * not. A body with a DTD is refused, and the limit on nesting is that of JSON.
 */
public class Jaxb2RootElementHttpMessageConverter extends AbstractHttpMessageConverter<Object> {
  private final Map<Class<?>, JAXBContext> contexts = new ConcurrentHashMap<>();

  /** Supports {@code application/xml}, {@code text/xml} and {@code application/*+xml}. */
  public Jaxb2RootElementHttpMessageConverter() {
    super(MediaType.APPLICATION_XML, MediaType.TEXT_XML, new MediaType("application", "*+xml"));
  }

  @Override
  protected boolean supports(Class<?> type) {
    return rootOf(type) != null;
  }

  @Override
  public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
    return (type.isAnnotationPresent(XmlRootElement.class)
            || type.isAnnotationPresent(XmlType.class))
        && canRead(mediaType);
  }

  @Override
  protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
    InputSource input = new InputSource(new ByteArrayInputStream(message.getBody().readAllBytes()));
    Charset charset = charsetOf(message.getHeaders().getContentType());
    input.setEncoding(charset == null ? null : charset.name());
    Source source = new SAXSource(new GuardedXmlReader(), input);
    try {
      Unmarshaller unmarshaller = context(type).createUnmarshaller();
      Object value =
          type.isAnnotationPresent(XmlRootElement.class)
              ? unmarshaller.unmarshal(source)
              : unmarshaller.unmarshal(source, type).getValue();
      if (!type.isInstance(value)) {
        throw new HttpMessageNotReadableException(
            "The XML body has the wrong root element.", message);
      }
      return value;
    } catch (JAXBException e) {
      throw new HttpMessageNotReadableException(explain(e), e, message);
    }
  }

  @Override
  protected void writeInternal(Object value, HttpOutputMessage message) throws IOException {
    Class<?> type = value.getClass();
    Charset charset = charsetOf(message.getHeaders().getContentType());
    // Whole or not at all, so that a failure can still be answered with a status.
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    try {
      Marshaller marshaller = context(type).createMarshaller();
      if (charset != null && charset.canEncode()) {
        marshaller.setProperty(Marshaller.JAXB_ENCODING, charset.name());
      }
      marshaller.marshal(value, xml);
    } catch (JAXBException e) {
      throw new HttpMessageNotWritableException(
          type.getName() + " cannot be written as XML: " + e, e);
    }
    xml.writeTo(message.getBody());
  }

  private JAXBContext context(Class<?> type) {
    return contexts.computeIfAbsent(type, Jaxb2RootElementHttpMessageConverter::bind);
  }

  private static JAXBContext bind(Class<?> type) {
    try {
      return JAXBContext.newInstance(type);
    } catch (JAXBException e) {
      String cause =
          e.getCause() instanceof ClassNotFoundException
              ? "add org.glassfish.jaxb:jaxb-runtime."
              : e.toString();
      throw new HttpMessageConversionException(
          type.getName() + " cannot be bound to XML: " + cause, e);
    }
  }

  private static String explain(JAXBException failure) {
    return failure.getCause() instanceof SAXParseException syntax
        ? "The XML body is malformed, or has a DTD, at line " + syntax.getLineNumber() + "."
        : "The XML body has the wrong root element, or content that does not fit.";
  }

  /** The annotation is not inherited, yet a subclass is written as the element of its parent. */
  private static @Nullable Class<?> rootOf(@Nullable Class<?> type) {
    return type == null || type.isAnnotationPresent(XmlRootElement.class)
        ? type
        : rootOf(type.getSuperclass());
  }

  private static @Nullable Charset charsetOf(@Nullable MediaType type) {
    return type == null ? null : type.getCharset();
  }
}
