package io.foyer.beans.internal;

import io.foyer.convert.ConversionService;
import io.foyer.convert.DefaultConversionService;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import io.foyer.io.Resource;
import io.foyer.util.StringUtils;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Converts a configured value to the type of the field, parameter or property that receives it. */
final class Coercion {
  private final Container container;
  private volatile @Nullable ConversionService scalars;

  Coercion(Container container) {
    this.container = container;
  }

  /**
   * Returns the value itself if it needs no conversion, and throws {@link Mistake} if there is
   * none.
   */
  @Nullable Object convert(@Nullable Object value, Type target) {
    Class<?> raw = Types.raw(target);
    if (value == null) {
      if (raw.isPrimitive()) {
        throw new Mistake("null is no value for " + raw + ".");
      }
      return null;
    }
    if (value instanceof String text && (raw == byte[].class || raw == char[].class)) {
      return raw == char[].class ? text.toCharArray() : text.getBytes(StandardCharsets.UTF_8);
    }
    Type element = Types.component(target);
    if (element != null && !(raw.isArray() && raw.isInstance(value))) {
      return collection(value, raw, element);
    } else if (Map.class.isAssignableFrom(raw)
        && (value instanceof Map || value instanceof String)) {
      return map(value instanceof String text ? properties(text) : (Map<?, ?>) value, target);
    } else if (Types.boxed(raw).isInstance(value)) {
      return value;
    }
    return scalar(value, raw);
  }

  private Object collection(Object value, Class<?> raw, Type element) {
    List<@Nullable Object> items = new ArrayList<>();
    Class<?> held = Types.raw(element);
    boolean unchanged = raw.isInstance(value);
    // Text is split at commas, except for a collection of text, which gets it whole as in Spring.
    for (Object item : itemsOf(value, raw.isArray() || !held.isAssignableFrom(String.class))) {
      if (held == Resource.class && item instanceof String pattern) {
        items.addAll(container.finder().matching(pattern.strip()));
        unchanged = false;
      } else {
        Object converted = convert(item, element);
        items.add(converted);
        unchanged &= converted == item;
      }
    }
    if (unchanged) {
      return value;
    } else if (raw.isArray()) {
      Object array = Array.newInstance(held, items.size());
      for (int i = 0; i < items.size(); i++) {
        Array.set(array, i, items.get(i));
      }
      return array;
    }
    Collection<@Nullable Object> collection =
        empty(raw, ArrayList.class, LinkedHashSet.class, TreeSet.class, ArrayDeque.class);
    collection.addAll(items);
    return collection;
  }

  private static Collection<?> itemsOf(Object value, boolean split) {
    if (value instanceof String text && split) {
      return Arrays.asList(StringUtils.tokenizeToStringArray(text, ","));
    }
    return value instanceof Collection<?> items
        ? items
        : value instanceof Object[] array ? Arrays.asList(array) : List.of(value);
  }

  private Object map(Map<?, ?> entries, Type target) {
    Class<?> raw = Types.raw(target);
    Map<@Nullable Object, @Nullable Object> converted = new LinkedHashMap<>();
    boolean unchanged = raw.isInstance(entries);
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      Object key = convert(entry.getKey(), Types.argument(target, Map.class, 0));
      Object value = convert(entry.getValue(), Types.argument(target, Map.class, 1));
      converted.put(key, value);
      unchanged &= key == entry.getKey() && value == entry.getValue();
    }
    if (unchanged) {
      return entries;
    }
    Map<@Nullable Object, @Nullable Object> map =
        empty(raw, LinkedHashMap.class, TreeMap.class, ConcurrentHashMap.class);
    map.putAll(converted);
    return map;
  }

  /** A new instance of the type, or of the first of its usual implementations that fits it. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T empty(Class<?> type, Class<?>... usual) {
    try {
      for (Class<?> implementation : usual) {
        if (type.isAssignableFrom(implementation)) {
          return (T) implementation.getConstructor().newInstance();
        }
      }
      return (T) type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Mistake(type.getSimpleName() + " has no public constructor without parameters.");
    }
  }

  private static Properties properties(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new Mistake("The text is not in the format of a properties file: " + e.getMessage());
    }
    return properties;
  }

  private @Nullable Object scalar(Object value, Class<?> raw) {
    if (value instanceof String text) {
      if (raw == Class.class) {
        return container.finder().loadClass(text.strip());
      } else if (raw == Resource.class) {
        return container.finder().resource(text.strip());
      } else if ((raw == File.class || raw == Path.class || raw == URL.class)
          && (text.startsWith("classpath:") || text.startsWith("file:"))) {
        return location(text.strip(), raw);
      }
    }
    ConversionService service = scalars;
    if (service == null) {
      service = new DefaultConversionService();
      scalars = service;
    }
    boolean plain = value instanceof String || value instanceof Number || value instanceof Enum;
    if (!plain || !service.canConvert(value.getClass(), raw)) {
      throw new Mistake(
          value instanceof String
              ? "The text \""
                  + value
                  + "\" cannot become "
                  + raw.getSimpleName()
                  + ". To name a bean, use ref."
              : "It needs " + raw.getName() + ", but is given " + value.getClass().getName() + ".");
    }
    try {
      Object converted =
          service.convert(
              value instanceof String text && !text.isBlank() ? text.strip() : value, raw);
      if (converted != null || !raw.isPrimitive()) {
        return converted;
      }
    } catch (RuntimeException invalid) {
      // The message below names the value and the type, which is all that the cause adds.
    }
    throw new Mistake(
        "\""
            + value
            + "\" is not a valid "
            + raw.getSimpleName()
            + "."
            + (raw.isEnum() ? " Use one of " + Arrays.toString(raw.getEnumConstants()) + "." : ""));
  }

  private Object location(String text, Class<?> raw) {
    Resource resource = container.finder().resource(text);
    try {
      return raw == URL.class
          ? resource.getURL()
          : raw == File.class ? resource.getFile() : resource.getFile().toPath();
    } catch (IOException e) {
      throw new Mistake(
          e.getMessage() + ". Take a Resource instead of a " + raw.getSimpleName() + ".");
    }
  }
}
