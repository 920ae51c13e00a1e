package io.foyer.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.http.MediaType;

/**
 * Reads and writes any object as {@code application/xml}, {@code text/xml} or {@code
 * application/*+xml}. It needs {@code jackson-dataformat-xml}, and switches off DTDs and external
 * entities in any mapper that it is given.
 */
public class MappingJackson2XmlHttpMessageConverter extends AbstractJackson2HttpMessageConverter {

  public MappingJackson2XmlHttpMessageConverter() {
    super(null, supported());
  }

  /** Takes an {@code XmlMapper}. */
  public MappingJackson2XmlHttpMessageConverter(ObjectMapper mapper) {
    super(XmlMappers.withoutDtds(mapper), supported());
  }

  private static MediaType[] supported() {
    return new MediaType[] {
      new MediaType("application", "xml", UTF_8),
      new MediaType("text", "xml", UTF_8),
      new MediaType("application", "*+xml", UTF_8)
    };
  }

  /** Takes an {@code XmlMapper}. */
  @Override
  public synchronized void setObjectMapper(ObjectMapper mapper) {
    super.setObjectMapper(XmlMappers.withoutDtds(mapper));
  }

  @Override
  final ObjectMapper defaultMapper() {
    return Jackson2ObjectMapperBuilder.xml().build();
  }

  @Override
  final MediaType problemType() {
    return MediaType.APPLICATION_PROBLEM_XML;
  }

  @Override
  final boolean isPlain() {
    return getClass() == MappingJackson2XmlHttpMessageConverter.class;
  }
}
