package io.foyer.json.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.http.converter.internal.ConverterProvider;
import io.foyer.json.AbstractJackson2HttpMessageConverter;
import io.foyer.json.Jaxb2RootElementHttpMessageConverter;
import io.foyer.json.MappingJackson2HttpMessageConverter;
import io.foyer.json.MappingJackson2XmlHttpMessageConverter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Supplies the JSON converter, and an XML one if Jackson's XML module or else JAXB is present. */
public final class JacksonConverters implements ConverterProvider {
  private static final String XML_MAPPER = "com/fasterxml/jackson/dataformat/xml/XmlMapper.class";
  private static final String JAXB = "jakarta/xml/bind/JAXBContext.class";

  public JacksonConverters() {}

  @Override
  public List<HttpMessageConverter<?>> converters(Function<String, @Nullable Object> beans) {
    AbstractJackson2HttpMessageConverter json = new MappingJackson2HttpMessageConverter();
    AbstractJackson2HttpMessageConverter xml =
        has(XML_MAPPER) ? new MappingJackson2XmlHttpMessageConverter() : null;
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
    if (xml != null) {
      return List.of(json, xml);
    }
    return has(JAXB) ? List.of(json, new Jaxb2RootElementHttpMessageConverter()) : List.of(json);
  }

  private static boolean has(String classFile) {
    return JacksonConverters.class.getClassLoader().getResource(classFile) != null;
  }
}
