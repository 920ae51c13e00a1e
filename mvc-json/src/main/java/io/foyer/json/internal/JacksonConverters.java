package io.foyer.json.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.http.converter.internal.ConverterProvider;
import io.foyer.json.AbstractJackson2HttpMessageConverter;
import io.foyer.json.MappingJackson2HttpMessageConverter;
import io.foyer.json.MappingJackson2XmlHttpMessageConverter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Supplies the JSON converter, and the XML one if Jackson's XML module is present. */
public final class JacksonConverters implements ConverterProvider {
  private static final String XML_MAPPER = "com/fasterxml/jackson/dataformat/xml/XmlMapper.class";

  public JacksonConverters() {}

  @Override
  public List<HttpMessageConverter<?>> converters(Function<String, @Nullable Object> beans) {
    AbstractJackson2HttpMessageConverter json = new MappingJackson2HttpMessageConverter();
    AbstractJackson2HttpMessageConverter xml =
        hasXml() ? new MappingJackson2XmlHttpMessageConverter() : null;
    Object bean = beans.apply("com.fasterxml.jackson.databind.ObjectMapper");
    if (bean != null) {
      ObjectMapper mapper = (ObjectMapper) bean;
      String format = mapper.getFactory().getFormatName();
      if ("JSON".equals(format)) {
        json.setObjectMapper(MapperBeans.withEverydayTypes(mapper));
      } else if ("XML".equals(format) && xml != null) {
        xml.setObjectMapper(MapperBeans.withEverydayTypes(mapper));
      }
    }
    return xml == null ? List.of(json) : List.of(json, xml);
  }

  private static boolean hasXml() {
    return JacksonConverters.class.getClassLoader().getResource(XML_MAPPER) != null;
  }
}
