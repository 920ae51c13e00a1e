package io.foyer.convert.internal;

import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Types;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.util.LinkedMultiValueMap;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Conversions to and from arrays, collections, maps and {@code Optional}, element by element. */
public final class Containers {

  private Containers() {}

  static @Nullable Conversion between(
      TypeDescriptor source, TypeDescriptor target, ConversionCatalog catalog) {
    TypeDescriptor sourceElement = source.getElementTypeDescriptor();
    TypeDescriptor targetElement = target.getElementTypeDescriptor();
    if (source.getType() == Optional.class && target.getType() != Object.class) {
      return value -> element(((Optional<?>) value).orElse(null), source, target, catalog);
    } else if (target.getType() == Optional.class) {
      TypeDescriptor content =
          target.withType(Types.argument(target.getGenericType(), Optional.class, 0));
      return catalog.canConvert(source, content)
          ? value -> optional(catalog.convert(value, source, content))
          : null;
    } else if (source.isMap() && target.isMap()) {
      return value -> map((Map<?, ?>) value, target, catalog);
    } else if (targetElement != null) {
      return toMany(source, target, targetElement, catalog);
    } else if (target.getType().isAssignableFrom(source.getType())) {
      return value -> value;
    } else if (sourceElement == null || !mayConvert(sourceElement, target, catalog)) {
      return null;
    } else if (target.getType() == String.class) {
      return value -> {
        StringJoiner text = new StringJoiner(",");
        for (Object item : items(value)) {
          text.add((String) element(item, source, target, catalog));
        }
        return text.toString();
      };
    }
    return value -> {
      Iterator<?> items = items(value).iterator();
      return items.hasNext() ? element(items.next(), source, target, catalog) : null;
    };
  }

  private static @Nullable Conversion toMany(
      TypeDescriptor source,
      TypeDescriptor target,
      TypeDescriptor element,
      ConversionCatalog catalog) {
    if (target.isCollection() && newCollection(target) == null) {
      return source.isAssignableTo(target) ? value -> value : null;
    }
    Class<?> from = source.getType();
    if (from == String.class || from == String[].class) {
      // A collection of itself would send the search round in circles.
      Conversion each =
          element.getType() == target.getType() && !target.getType().isInterface()
              ? null
              : catalog.find(ConversionCatalog.TEXT, element);
      return each == null ? null : value -> read(value, target, element, each);
    }
    if (!mayConvert(
        Objects.requireNonNullElse(source.getElementTypeDescriptor(), source), element, catalog)) {
      return null;
    }
    return value -> {
      boolean unchanged = target.getType().isInstance(value);
      if (unchanged && element.isPrimitive()) {
        return value;
      }
      List<@Nullable Object> converted = new ArrayList<>();
      for (Object item : items(value)) {
        Object result = element(item, source, element, catalog);
        unchanged &= result == item;
        converted.add(result);
      }
      return unchanged ? value : collect(converted, target);
    };
  }

  /** One text is split at commas; several are taken as they are. */
  private static Object read(
      Object value, TypeDescriptor target, TypeDescriptor element, Conversion each) {
    boolean split = value instanceof String;
    if (value instanceof String text) {
      checkCommas(text);
    }
    String[] texts =
        value instanceof String text
            ? (text.isEmpty() ? new String[0] : text.split(",", -1))
            : (String[]) value;
    List<@Nullable Object> items = new ArrayList<>(texts.length);
    try {
      for (String text : texts) {
        items.add(
            ConversionCatalog.checked(
                text == null ? null : each.apply(split ? text.trim() : text), element));
      }
    } catch (NumberFormatException e) {
      if (target.getType() == byte[].class && value instanceof String text) {
        return text.getBytes(StandardCharsets.UTF_8);
      }
      throw e;
    }
    return collect(items, target);
  }

  /** Two bytes of a request would otherwise become fifty of heap, five million times over. */
  private static void checkCommas(String text) {
    int elements = 1;
    for (int at = text.indexOf(','); at >= 0; at = text.indexOf(',', at + 1)) {
      elements++;
    }
    LimitExceededException.check(Limit.BINDING_GROWTH, elements);
  }

  private static boolean mayConvert(
      TypeDescriptor declared, TypeDescriptor target, ConversionCatalog catalog) {
    return declared.getObjectType().isAssignableFrom(target.getObjectType())
        || declared.getType() == Object.class
        || catalog.canConvert(declared, target);
  }

  /** Converts an element by its own class, with the annotations of its container. */
  private static @Nullable Object element(
      @Nullable Object item,
      TypeDescriptor container,
      TypeDescriptor target,
      ConversionCatalog catalog) {
    return catalog.convert(item, item == null ? null : container.withType(item.getClass()), target);
  }

  private static Optional<Object> optional(@Nullable Object content) {
    boolean empty = content == null || (isMany(content) && items(content).isEmpty());
    return Optional.ofNullable(empty ? null : content);
  }

  private static Map<?, ?> map(Map<?, ?> source, TypeDescriptor target, ConversionCatalog catalog) {
    Map<@Nullable Object, @Nullable Object> converted = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : source.entrySet()) {
      converted.put(
          catalog.convert(entry.getKey(), null, target.getMapKeyTypeDescriptor()),
          catalog.convert(entry.getValue(), null, target.getMapValueTypeDescriptor()));
    }
    if (target.getType().isInstance(source) && converted.equals(source)) {
      return source;
    }
    Map<@Nullable Object, @Nullable Object> result = newMap(target);
    if (result == null) {
      throw new IllegalArgumentException("Cannot create a " + target);
    }
    result.putAll(converted);
    return result;
  }

  /** Whether a value is an array or a collection. */
  public static boolean isMany(Object value) {
    return value instanceof Collection<?> || value.getClass().isArray();
  }

  /** The elements of an array or collection; any other value is its own only element. */
  public static Collection<?> items(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    } else if (!value.getClass().isArray()) {
      return List.of(value);
    }
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) {
      items.add(Array.get(value, i));
    }
    return items;
  }

  /** Puts items into an array or collection of the given type; it may be the list itself. */
  public static Object collect(List<@Nullable Object> items, TypeDescriptor type) {
    if (type.isArray()) {
      Object array = Array.newInstance(type.getType().getComponentType(), items.size());
      for (int i = 0; i < items.size(); i++) {
        if (items.get(i) != null) {
          Array.set(array, i, items.get(i));
        }
      }
      return array;
    } else if (type.getType().isInstance(items)) {
      return items;
    }
    Collection<@Nullable Object> collection = newCollection(type);
    if (collection == null) {
      throw new IllegalArgumentException("Cannot create a " + type);
    }
    collection.addAll(items);
    return collection;
  }

  /** An empty collection of the type, or null if there is no way to make one. */
  @SuppressWarnings({"unchecked", "rawtypes", "JdkObsolete"})
  public static @Nullable Collection<@Nullable Object> newCollection(TypeDescriptor descriptor) {
    Class<?> type = descriptor.getType();
    if (type == EnumSet.class) {
      Class element = Types.raw(Types.argument(descriptor.getGenericType(), Collection.class, 0));
      return element.isEnum() ? EnumSet.noneOf(element) : null;
    }
    return (Collection)
        create(type, ArrayList.class, LinkedHashSet.class, TreeSet.class, LinkedList.class);
  }

  /** An empty map of the type, or null if there is no way to make one. */
  @SuppressWarnings({"unchecked", "rawtypes"})
  public static @Nullable Map<@Nullable Object, @Nullable Object> newMap(
      TypeDescriptor descriptor) {
    Class<?> type = descriptor.getType();
    if (type == EnumMap.class) {
      Class key = descriptor.getMapKeyTypeDescriptor().getType();
      return key.isEnum() ? new EnumMap(key) : null;
    }
    return (Map)
        create(
            type,
            LinkedHashMap.class,
            TreeMap.class,
            ConcurrentHashMap.class,
            LinkedMultiValueMap.class);
  }

  private static @Nullable Object create(Class<?> type, Class<?>... usual) {
    Class<?> chosen = type;
    for (int i = 0; i < usual.length && Modifier.isAbstract(chosen.getModifiers()); i++) {
      chosen = type.isAssignableFrom(usual[i]) ? usual[i] : type;
    }
    try {
      Constructor<?> constructor = chosen.getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
