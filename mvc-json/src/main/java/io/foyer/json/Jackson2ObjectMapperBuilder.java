package io.foyer.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.DatatypeFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.FilterProvider;
import com.fasterxml.jackson.databind.util.StdDateFormat;
import io.foyer.http.ProblemDetail;
import io.foyer.json.internal.MapperBeans;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds a mapper with the defaults that Foyer's own has: dates as ISO text, unknown properties
 * ignored, properties outside the active view left out, and modules for {@code java.time}, {@code
 * Optional} and constructor parameter names. Later calls override earlier ones.
 */
public class Jackson2ObjectMapperBuilder {
  private final List<Consumer<ObjectMapper>> steps = new ArrayList<>();
  private final List<Consumer<ObjectMapper>> lastSteps = new ArrayList<>();
  private final List<Module> modules = new ArrayList<>();
  private boolean everydayModules = true;
  private boolean findModules;
  private boolean xml;

  public Jackson2ObjectMapperBuilder() {}

  public static Jackson2ObjectMapperBuilder json() {
    return new Jackson2ObjectMapperBuilder();
  }

  /** Starts an {@code XmlMapper}, which needs {@code jackson-dataformat-xml}. */
  public static Jackson2ObjectMapperBuilder xml() {
    return json().createXmlMapper(true);
  }

  public Jackson2ObjectMapperBuilder createXmlMapper(boolean xml) {
    this.xml = xml;
    return this;
  }

  private Jackson2ObjectMapperBuilder then(Consumer<ObjectMapper> step) {
    steps.add(step);
    return this;
  }

  /** Sets the format of {@code java.util.Date}; it has no effect on {@code java.time}. */
  public Jackson2ObjectMapperBuilder dateFormat(DateFormat format) {
    return then(mapper -> mapper.setDateFormat(format));
  }

  public Jackson2ObjectMapperBuilder simpleDateFormat(String pattern) {
    return dateFormat(new SimpleDateFormat(pattern));
  }

  public Jackson2ObjectMapperBuilder locale(Locale locale) {
    return then(mapper -> mapper.setLocale(locale));
  }

  public Jackson2ObjectMapperBuilder timeZone(TimeZone zone) {
    return then(mapper -> mapper.setTimeZone(zone));
  }

  /** Takes an id such as "Europe/Oslo" or "GMT+8", and refuses an unknown one. */
  public Jackson2ObjectMapperBuilder timeZone(String id) {
    return timeZone(TimeZone.getTimeZone(ZoneId.of(id, ZoneId.SHORT_IDS)));
  }

  public Jackson2ObjectMapperBuilder propertyNamingStrategy(PropertyNamingStrategy strategy) {
    return then(mapper -> mapper.setPropertyNamingStrategy(strategy));
  }

  public Jackson2ObjectMapperBuilder serializationInclusion(JsonInclude.Include inclusion) {
    return then(mapper -> mapper.setDefaultPropertyInclusion(inclusion));
  }

  public Jackson2ObjectMapperBuilder visibility(
      PropertyAccessor accessor, JsonAutoDetect.Visibility visibility) {
    return then(mapper -> mapper.setVisibility(accessor, visibility));
  }

  public Jackson2ObjectMapperBuilder filters(FilterProvider filters) {
    return then(mapper -> mapper.setFilterProvider(filters));
  }

  public Jackson2ObjectMapperBuilder mixIn(Class<?> target, Class<?> mixIn) {
    return then(mapper -> mapper.addMixIn(target, mixIn));
  }

  /** Adds serializers, each for the class that its {@code handledType()} gives. */
  public Jackson2ObjectMapperBuilder serializers(JsonSerializer<?>... serializers) {
    for (JsonSerializer<?> serializer : serializers) {
      serializerByType(handled(serializer, serializer.handledType()), serializer);
    }
    return this;
  }

  @SuppressWarnings("unchecked")
  public Jackson2ObjectMapperBuilder serializerByType(Class<?> type, JsonSerializer<?> serializer) {
    return then(
        mapper ->
            mapper.registerModule(
                new SimpleModule().addSerializer(type, (JsonSerializer<Object>) serializer)));
  }

  /** Adds deserializers, each for the class that its {@code handledType()} gives. */
  public Jackson2ObjectMapperBuilder deserializers(JsonDeserializer<?>... deserializers) {
    for (JsonDeserializer<?> deserializer : deserializers) {
      deserializerByType(handled(deserializer, deserializer.handledType()), deserializer);
    }
    return this;
  }

  @SuppressWarnings("unchecked")
  public Jackson2ObjectMapperBuilder deserializerByType(
      Class<?> type, JsonDeserializer<?> deserializer) {
    return then(
        mapper ->
            mapper.registerModule(
                new SimpleModule().addDeserializer((Class<Object>) type, deserializer)));
  }

  private static Class<?> handled(Object handler, @Nullable Class<?> type) {
    if (type == null || type == Object.class) {
      throw new IllegalArgumentException(
          handler.getClass().getName()
              + " does not say which class it handles. Override handledType(), or register it by type.");
    }
    return type;
  }

  public Jackson2ObjectMapperBuilder indentOutput(boolean on) {
    return feature(SerializationFeature.INDENT_OUTPUT, on);
  }

  public Jackson2ObjectMapperBuilder failOnUnknownProperties(boolean on) {
    return feature(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, on);
  }

  public Jackson2ObjectMapperBuilder failOnEmptyBeans(boolean on) {
    return feature(SerializationFeature.FAIL_ON_EMPTY_BEANS, on);
  }

  public Jackson2ObjectMapperBuilder defaultViewInclusion(boolean on) {
    return feature(MapperFeature.DEFAULT_VIEW_INCLUSION, on);
  }

  /**
   * Takes constants of Jackson's mapper, serialization, deserialization, parser and generator
   * features.
   */
  public Jackson2ObjectMapperBuilder featuresToEnable(Object... features) {
    for (Object feature : features) {
      feature(feature, true);
    }
    return this;
  }

  /** Takes the same constants as {@link #featuresToEnable}. */
  public Jackson2ObjectMapperBuilder featuresToDisable(Object... features) {
    for (Object feature : features) {
      feature(feature, false);
    }
    return this;
  }

  private Jackson2ObjectMapperBuilder feature(Object feature, boolean on) {
    return then(mapper -> set(mapper, feature, on));
  }

  @SuppressWarnings(
      "deprecation") // A mapper that exists already has no other way to a MapperFeature.
  private static void set(ObjectMapper mapper, Object feature, boolean on) {
    if (feature instanceof SerializationFeature known) {
      mapper.configure(known, on);
    } else if (feature instanceof DeserializationFeature known) {
      mapper.configure(known, on);
    } else if (feature instanceof MapperFeature known) {
      mapper.configure(known, on);
    } else if (feature instanceof JsonParser.Feature known) {
      mapper.configure(known, on);
    } else if (feature instanceof JsonGenerator.Feature known) {
      mapper.configure(known, on);
    } else if (feature instanceof DatatypeFeature known) {
      mapper.configure(known, on);
    } else {
      throw new IllegalArgumentException(
          "\"" + feature + "\" is not a constant of one of Jackson's feature enums.");
    }
  }

  /** Registers these modules instead of the default ones. */
  public Jackson2ObjectMapperBuilder modules(Module... modules) {
    return modules(Arrays.asList(modules));
  }

  /** Registers these modules instead of the default ones. */
  public Jackson2ObjectMapperBuilder modules(List<Module> modules) {
    everydayModules = false;
    this.modules.clear();
    this.modules.addAll(modules);
    return this;
  }

  /** Registers these modules as well as the default ones, and in place of one of the same kind. */
  public Jackson2ObjectMapperBuilder modulesToInstall(Module... modules) {
    this.modules.addAll(Arrays.asList(modules));
    return this;
  }

  /** Registers a new instance of each class as well as the default modules. */
  @SafeVarargs
  public final Jackson2ObjectMapperBuilder modulesToInstall(Class<? extends Module>... types) {
    for (Class<? extends Module> type : types) {
      try {
        modules.add(type.getConstructor().newInstance());
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException(
            "The module "
                + type.getName()
                + " cannot be created with a public constructor without arguments.",
            e);
      }
    }
    return this;
  }

  /** Sets whether every module on the class path is registered. */
  public Jackson2ObjectMapperBuilder findModulesViaServiceLoader(boolean on) {
    findModules = on;
    return this;
  }

  /** Adds a step that sees the mapper after all the others. */
  public Jackson2ObjectMapperBuilder postConfigurer(Consumer<ObjectMapper> step) {
    lastSteps.add(step);
    return this;
  }

  /** Returns a new mapper: an {@code XmlMapper} if that was asked for. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <T extends ObjectMapper> T build() {
    ObjectMapper mapper = xml ? XmlMappers.create() : new ObjectMapper();
    configure(mapper);
    return (T) mapper;
  }

  /** Applies the defaults and this builder's settings to a mapper that exists already. */
  public void configure(ObjectMapper mapper) {
    // The last registration has priority, and Jackson skips a second module with the same id.
    Map<Object, Module> chosen = new LinkedHashMap<>();
    List<Module> offered =
        new ArrayList<>(everydayModules ? MapperBeans.everydayModules() : List.of());
    offered.addAll(findModules ? ObjectMapper.findModules() : List.of());
    offered.addAll(modules);
    for (Module module : offered) {
      chosen.put(Objects.requireNonNullElse(module.getTypeId(), module), module);
    }
    mapper.registerModules(chosen.values());
    set(mapper, SerializationFeature.WRITE_DATES_AS_TIMESTAMPS, false);
    set(mapper, SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS, false);
    set(mapper, SerializationFeature.FAIL_ON_EMPTY_BEANS, false);
    set(mapper, DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, false);
    set(mapper, MapperFeature.DEFAULT_VIEW_INCLUSION, false);
    if (StdDateFormat.instance.equals(mapper.getDateFormat())) {
      mapper.setDateFormat(new ZuluDateFormat());
    }
    mapper.addMixIn(ProblemDetail.class, ProblemShape.of(mapper));
    for (Consumer<ObjectMapper> step : steps) {
      step.accept(mapper);
    }
    for (Consumer<ObjectMapper> step : lastSteps) {
      step.accept(mapper);
    }
  }
}
