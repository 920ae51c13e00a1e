package io.foyer.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.ser.FilterProvider;
import io.foyer.beans.FactoryBean;
import io.foyer.beans.InitializingBean;
import java.text.DateFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Declares a mapper in XML. Each property is the {@link Jackson2ObjectMapperBuilder} method of its
 * name.
 */
public class Jackson2ObjectMapperFactoryBean
    implements FactoryBean<ObjectMapper>, InitializingBean {
  private final Jackson2ObjectMapperBuilder builder = new Jackson2ObjectMapperBuilder();
  private @Nullable ObjectMapper given;
  private @Nullable ObjectMapper built;

  public Jackson2ObjectMapperFactoryBean() {}

  /** Sets a mapper to configure, in place of a new one. */
  public void setObjectMapper(ObjectMapper mapper) {
    given = mapper;
  }

  public void setCreateXmlMapper(boolean on) {
    builder.createXmlMapper(on);
  }

  public void setDateFormat(DateFormat format) {
    builder.dateFormat(format);
  }

  public void setSimpleDateFormat(String pattern) {
    builder.simpleDateFormat(pattern);
  }

  public void setLocale(Locale locale) {
    builder.locale(locale);
  }

  public void setTimeZone(TimeZone zone) {
    builder.timeZone(zone);
  }

  public void setPropertyNamingStrategy(PropertyNamingStrategy strategy) {
    builder.propertyNamingStrategy(strategy);
  }

  public void setSerializationInclusion(JsonInclude.Include inclusion) {
    builder.serializationInclusion(inclusion);
  }

  public void setFilters(FilterProvider filters) {
    builder.filters(filters);
  }

  public void setSerializers(JsonSerializer<?>... serializers) {
    builder.serializers(serializers);
  }

  public void setDeserializers(JsonDeserializer<?>... deserializers) {
    builder.deserializers(deserializers);
  }

  public void setIndentOutput(boolean on) {
    builder.indentOutput(on);
  }

  public void setFailOnUnknownProperties(boolean on) {
    builder.failOnUnknownProperties(on);
  }

  public void setFailOnEmptyBeans(boolean on) {
    builder.failOnEmptyBeans(on);
  }

  public void setDefaultViewInclusion(boolean on) {
    builder.defaultViewInclusion(on);
  }

  public void setFeaturesToEnable(Object... features) {
    builder.featuresToEnable(features);
  }

  public void setFeaturesToDisable(Object... features) {
    builder.featuresToDisable(features);
  }

  public void setModules(List<Module> modules) {
    builder.modules(modules);
  }

  public void setFindModulesViaServiceLoader(boolean on) {
    builder.findModulesViaServiceLoader(on);
  }

  public void setMixIns(Map<Class<?>, Class<?>> mixIns) {
    mixIns.forEach(builder::mixIn);
  }

  public void setSerializersByType(Map<Class<?>, JsonSerializer<?>> serializers) {
    serializers.forEach(builder::serializerByType);
  }

  public void setDeserializersByType(Map<Class<?>, JsonDeserializer<?>> deserializers) {
    deserializers.forEach(builder::deserializerByType);
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void setModulesToInstall(Class<? extends Module>... types) {
    builder.modulesToInstall(types);
  }

  @Override
  public void afterPropertiesSet() {
    getObject();
  }

  @Override
  public ObjectMapper getObject() {
    if (built == null) {
      if (given != null) {
        builder.configure(given);
      }
      built = given != null ? given : builder.build();
    }
    return built;
  }

  @Override
  public Class<?> getObjectType() {
    return built == null ? ObjectMapper.class : built.getClass();
  }
}
