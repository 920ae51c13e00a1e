package io.foyer.validation.internal;

import io.foyer.convert.ConversionService;
import io.foyer.convert.Formatter;
import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.internal.Containers;
import io.foyer.convert.internal.TextReader;
import io.foyer.convert.internal.TextReaders;
import io.foyer.core.LocaleContextHolder;
import io.foyer.core.internal.Types;
import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The property editors of one binder. Keeping them here leaves {@code java.beans} unloaded until
 * one is used.
 */
public final class FieldEditors {

  private record Entry(@Nullable Class<?> type, PropertyEditor editor) {}

  private final BoundObject owner;
  private final Map<String, Entry> byPath = new HashMap<>();
  private final Map<Class<?>, PropertyEditor> byType = new LinkedHashMap<>();

  FieldEditors(BoundObject owner) {
    this.owner = owner;
  }

  public void add(@Nullable Class<?> type, @Nullable String path, PropertyEditor editor) {
    if (path != null) {
      byPath.put(PropertyPath.canonical(path), new Entry(type, editor));
    } else if (type != null) {
      byType.put(type, editor);
    } else {
      throw new IllegalArgumentException("An editor needs a type or a field");
    }
  }

  @SuppressWarnings("unchecked") // It is given only the types that it was registered for.
  public void add(@Nullable Class<?> type, @Nullable String path, Formatter<?> formatter) {
    Formatter<Object> any = (Formatter<Object>) formatter;
    Function<String, @Nullable Object> parser =
        text -> {
          try {
            return text.isBlank() ? null : any.parse(text, LocaleContextHolder.getLocale());
          } catch (ParseException e) {
            throw new IllegalArgumentException("Parse attempt failed for value [" + text + "]", e);
          }
        };
    add(
        type,
        path,
        new FunctionEditor(parser, value -> any.print(value, LocaleContextHolder.getLocale())));
  }

  /** The editor for the path, with or without its keys; or else for the type or a supertype. */
  public @Nullable PropertyEditor find(@Nullable Class<?> type, @Nullable String path) {
    for (String form : path == null ? List.<String>of() : PropertyPath.withKeysRemoved(path)) {
      Entry entry = byPath.get(form);
      if (entry != null && (type == null || entry.type == null || related(type, entry.type))) {
        return entry.editor;
      }
    }
    if (type == null || byType.containsKey(type)) {
      return byType.get(type);
    }
    for (Map.Entry<Class<?>, PropertyEditor> entry : byType.entrySet()) {
      if (entry.getKey().isAssignableFrom(type)) {
        return entry.getValue();
      }
    }
    return null;
  }

  private static boolean related(Class<?> one, Class<?> other) {
    return Types.boxed(one).isAssignableFrom(Types.boxed(other))
        || Types.boxed(other).isAssignableFrom(Types.boxed(one));
  }

  /** The registered editor, or else one that stands for the conversion service. */
  public @Nullable PropertyEditor findOrAdapt(TypeDescriptor type, @Nullable String path) {
    PropertyEditor custom = find(type.getType(), path);
    ConversionService service = owner.service();
    TextReader reader = custom != null || service == null ? null : TextReaders.find(service, type);
    if (reader == null) {
      return custom;
    }
    return new FunctionEditor(
        reader::read,
        value ->
            TextReaders.print(owner.converter(), value, type) instanceof String text ? text : null);
  }

  @Nullable Object convert(@Nullable Object value, TypeDescriptor type, @Nullable String path) {
    PropertyEditor editor = find(type.getType(), path);
    TypeDescriptor element = type.getElementTypeDescriptor();
    if (editor != null) {
      Object edited = edit(editor, value, type);
      boolean fits = element == null && type.getObjectType().isInstance(edited);
      return fits ? edited : convertElements(edited, type, path);
    }
    return convertElements(value, type, path);
  }

  /** As in Spring, an editor for the elements is asked only if the service cannot do the whole. */
  private @Nullable Object convertElements(
      @Nullable Object value, TypeDescriptor type, @Nullable String path) {
    try {
      return owner.convertByService(value, type);
    } catch (RuntimeException e) {
      TypeDescriptor element = type.getElementTypeDescriptor();
      String elementPath = path == null ? null : path + "[0]";
      if (value == null || element == null || find(element.getType(), elementPath) == null) {
        throw e;
      }
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : Containers.items(value)) {
        items.add(
            element.getObjectType().isInstance(item) ? item : convert(item, element, elementPath));
      }
      return Containers.collect(items, type);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An editor that converts objects gives back another one.
  private static @Nullable Object edit(
      PropertyEditor editor, @Nullable Object value, TypeDescriptor type) {
    if (!(value instanceof String)) {
      editor.setValue(value);
      Object edited = editor.getValue();
      if (edited != value || !(value instanceof String[] texts) || type.isArray()) {
        return edited;
      }
      value = String.join(",", texts);
    }
    editor.setAsText((String) value);
    return editor.getValue();
  }

  @Nullable String print(@Nullable Object value, @Nullable TypeDescriptor type, String path) {
    PropertyEditor editor =
        find(type != null ? type.getType() : value != null ? value.getClass() : null, path);
    if (editor == null) {
      return null;
    }
    editor.setValue(value);
    return editor.getAsText();
  }

  private static final class FunctionEditor extends PropertyEditorSupport {

    private final Function<String, @Nullable Object> parser;
    private final Function<Object, @Nullable String> printer;

    FunctionEditor(
        Function<String, @Nullable Object> parser, Function<Object, @Nullable String> printer) {
      this.parser = parser;
      this.printer = printer;
    }

    @Override
    public void setAsText(String text) {
      setValue(parser.apply(text));
    }

    @Override
    public @Nullable String getAsText() {
      return getValue() == null ? "" : printer.apply(getValue());
    }
  }
}
