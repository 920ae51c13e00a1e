package io.foyer.beans.xml;

import io.foyer.beans.PropertiesFactoryBean;
import io.foyer.beans.internal.Definition;
import io.foyer.beans.internal.Operand;
import io.foyer.beans.internal.Ref;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Reads the elements that stand for a value, those of the {@code util} namespace included. */
final class RecipeElements {
  private static final List<String> KNOWN =
      List.of("bean", "ref", "idref", "value", "null", "list", "set", "array", "map", "props");

  private final XmlBeans xml;

  RecipeElements(XmlBeans xml) {
    this.xml = xml;
  }

  /** The one value that an element gives: by one of two attributes, or by its child. */
  @Nullable Object within(XmlElement element, String valueAttribute, String refAttribute) {
    return one(element, valueAttribute, refAttribute, element.children());
  }

  private @Nullable Object one(
      XmlElement element, String valueAttribute, String refAttribute, List<XmlElement> children) {
    String value = element.raw(valueAttribute);
    String ref = element.raw(refAttribute);
    int given = children.size() + (value == null ? 0 : 1) + (ref == null ? 0 : 1);
    if (given != 1) {
      throw new Mistake(
          element
              + " needs exactly one of "
              + valueAttribute
              + ", "
              + refAttribute
              + " and a child element, but has "
              + (given == 0 ? "none." : given + "."));
    }
    return value != null ? value : ref != null ? xml.ref(ref.strip()) : of(children.get(0));
  }

  @Nullable Object of(XmlElement element) {
    if (element.namespace().equals(XmlBeans.SCHEMAS + "util") || element.name().equals("bean")) {
      return xml.beans.inner(element);
    }
    return switch (element.name()) {
      case "value" -> typed(element.rawText(), element.attribute("type"));
      case "null" -> null;
      case "ref" -> ref(element);
      case "idref" -> idref(element);
      case "list", "array" -> items(element, new ArrayList<>());
      case "set" -> items(element, new LinkedHashSet<>());
      case "map" -> entries(element);
      case "props" -> props(element);
      default ->
          throw new Mistake(
              element + " is not a value." + Suggestions.didYouMean(element.name(), KNOWN));
    };
  }

  void describeUtility(Definition bean, XmlElement element) {
    switch (element.name()) {
      case "list" -> describe(bean, element, items(element, new ArrayList<>()), ArrayList.class);
      case "set" ->
          describe(bean, element, items(element, new LinkedHashSet<>()), LinkedHashSet.class);
      case "map" -> describe(bean, element, entries(element), LinkedHashMap.class);
      case "properties" -> {
        bean.beanClass = PropertiesFactoryBean.class;
        bean.property("properties", props(element));
        ContextElements.copyFileSettings(element, bean);
      }
      case "constant" -> {
        Object value = constant(element.required("static-field"));
        bean.beanClass = value.getClass();
        bean.supplier = () -> value;
      }
      default ->
          throw new Mistake(
              element + " is not supported. Foyer reads list, set, map, properties and constant.");
    }
    bean.scope = element.attribute("scope", bean.scope);
  }

  private void describe(Definition bean, XmlElement element, Object content, Class<?> usual) {
    bean.content = content;
    bean.beanClass =
        xml.container
            .finder()
            .loadClass(element.attribute(element.name() + "-class", usual.getName()));
  }

  private Object constant(String name) {
    int dot = Math.max(name.lastIndexOf('.'), 0);
    Class<?> owner = xml.container.finder().loadClass(name.substring(0, dot));
    try {
      return Objects.requireNonNull(owner.getField(name.substring(dot + 1)).get(null));
    } catch (ReflectiveOperationException | NullPointerException e) {
      throw new Mistake(name + " is not a public static field with a value.");
    }
  }

  private static Ref ref(XmlElement element) {
    String parent = element.raw("parent");
    String name =
        parent != null
            ? parent
            : Objects.requireNonNullElse(
                element.raw("local"), Objects.requireNonNullElse(element.raw("bean"), ""));
    return new Ref(name.isBlank() ? element.required("bean") : name.strip(), parent != null);
  }

  private String idref(XmlElement element) {
    String name = ref(element).name();
    xml.later(element, () -> xml.container.required(name));
    return name;
  }

  private static @Nullable Object typed(@Nullable Object recipe, @Nullable String type) {
    return type != null && recipe instanceof String ? new Operand(recipe, -1, null, type) : recipe;
  }

  private Collection<@Nullable Object> items(
      XmlElement element, Collection<@Nullable Object> items) {
    String type = element.attribute("value-type");
    for (XmlElement child : element.children()) {
      items.add(typed(of(child), type));
    }
    return items;
  }

  private Map<@Nullable Object, @Nullable Object> entries(XmlElement element) {
    String keyType = element.attribute("key-type");
    String valueType = element.attribute("value-type");
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (XmlElement entry : element.children("entry")) {
      List<XmlElement> keys = new ArrayList<>();
      List<XmlElement> values = new ArrayList<>();
      for (XmlElement child : entry.children()) {
        if (child.name().equals("key")) {
          keys.addAll(child.children());
        } else {
          values.add(child);
        }
      }
      Object value = typed(one(entry, "value", "value-ref", values), entry.attribute("value-type"));
      entries.put(typed(one(entry, "key", "key-ref", keys), keyType), typed(value, valueType));
    }
    return entries;
  }

  private static Properties props(XmlElement element) {
    Properties properties = new Properties();
    for (XmlElement prop : element.children("prop")) {
      String key = prop.raw("key");
      properties.put(key != null ? key : prop.required("key"), prop.rawText().strip());
    }
    return properties;
  }

  /** The collection of a parent bean, followed by that of its child. */
  @SuppressWarnings("unchecked")
  static @Nullable Object merge(@Nullable Object inherited, @Nullable Object own) {
    if (inherited instanceof Map<?, ?> map && own instanceof Map<?, ?> more) {
      ((Map<Object, Object>) map).putAll(more);
    } else if (inherited instanceof Collection<?> items && own instanceof Collection<?> more) {
      ((Collection<Object>) items).addAll(more);
    } else if (inherited != null) {
      throw new Mistake("merge=\"true\" needs a collection of the same kind in the parent bean.");
    }
    return inherited != null ? inherited : own;
  }
}
