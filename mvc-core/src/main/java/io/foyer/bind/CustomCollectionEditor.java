package io.foyer.bind;

import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.internal.Containers;
import java.beans.PropertyEditorSupport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a collection of the values sent. A subclass converts each one, as from an id to an entity.
 */
@SuppressWarnings("rawtypes") // Applications pass List.class and Set.class.
public class CustomCollectionEditor extends PropertyEditorSupport {

  private final TypeDescriptor collectionType;
  private final boolean nullAsEmpty;

  public CustomCollectionEditor(Class<? extends Collection> collectionType) {
    this(collectionType, false);
  }

  public CustomCollectionEditor(
      Class<? extends Collection> collectionType, boolean nullAsEmptyCollection) {
    this.collectionType = TypeDescriptor.valueOf(collectionType);
    this.nullAsEmpty = nullAsEmptyCollection;
  }

  @Override
  public void setAsText(String text) {
    setValue(text);
  }

  @Override
  public void setValue(@Nullable Object value) {
    if (value == null
        ? !nullAsEmpty
        : collectionType.getType().isInstance(value) && !alwaysCreateNewCollection()) {
      super.setValue(value);
      return;
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (Object item : value == null ? List.of() : Containers.items(value)) {
      items.add(convertElement(item));
    }
    super.setValue(Containers.collect(items, collectionType));
  }

  /** Returns whether to convert the elements even of a collection that has the right type. */
  protected boolean alwaysCreateNewCollection() {
    return false;
  }

  /** Converts one value; by default it is kept as it is. */
  protected @Nullable Object convertElement(Object element) {
    return element;
  }

  /** Returns null: a collection has no single text. */
  @Override
  public @Nullable String getAsText() {
    return null;
  }
}
