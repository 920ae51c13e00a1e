package io.foyer.validation;

import io.foyer.convert.ConversionService;
import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Suggestions;
import io.foyer.validation.internal.BeanShape;
import io.foyer.validation.internal.BoundObject;
import io.foyer.validation.internal.PropertyPath;
import java.beans.PropertyEditor;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@link BindingResult} of a bean or record. It is not thread-safe.
 *
 * <p>It can be kept in a session or flashed. Its serial form has the errors, and the target if that
 * is serializable, but no editors or converters.
 */
public class BeanPropertyBindingResult implements BindingResult, Serializable {
  static {
    Facets.offer(BeanPropertyBindingResult.class, BoundObject.class, result -> result.bound);
  }

  private static final long serialVersionUID = 1L;

  private final transient BoundObject bound;
  private final transient String objectName;
  private final transient List<ObjectError> errors = new ArrayList<>();
  private final transient Deque<String> outerPaths = new ArrayDeque<>(0);
  private final transient Set<String> suppressed = new LinkedHashSet<>();
  private final transient Map<String, BoundObject.Place> recorded = new HashMap<>();
  private transient MessageCodesResolver codes = new DefaultMessageCodesResolver();
  private transient String nestedPath = "";

  public BeanPropertyBindingResult(@Nullable Object target, String objectName) {
    this.bound = new BoundObject(target);
    this.objectName = objectName;
  }

  /** Sets the service that prints field values. */
  public void initConversion(ConversionService conversionService) {
    bound.setService(conversionService);
  }

  public void setMessageCodesResolver(MessageCodesResolver messageCodesResolver) {
    this.codes = messageCodesResolver;
  }

  @Override
  public String getObjectName() {
    return objectName;
  }

  @Override
  public @Nullable Object getTarget() {
    return bound.target();
  }

  @Override
  public Map<String, Object> getModel() {
    Map<String, Object> model = new LinkedHashMap<>();
    model.put(objectName, getTarget());
    model.put(MODEL_KEY_PREFIX + objectName, this);
    return model;
  }

  @Override
  public void setNestedPath(@Nullable String nestedPath) {
    outerPaths.clear();
    this.nestedPath = withDot(nestedPath == null ? "" : nestedPath);
  }

  @Override
  public String getNestedPath() {
    return nestedPath;
  }

  @Override
  public void pushNestedPath(String subPath) {
    outerPaths.push(nestedPath);
    nestedPath = withDot(nestedPath + subPath);
  }

  @Override
  public void popNestedPath() {
    if (outerPaths.isEmpty()) {
      throw new IllegalStateException("popNestedPath was called more often than pushNestedPath");
    }
    nestedPath = outerPaths.pop();
  }

  private static String withDot(String path) {
    return path.isEmpty() || path.endsWith(".") ? path : path + ".";
  }

  private String fullPath(@Nullable String field) {
    String path = nestedPath + (field == null ? "" : field);
    return PropertyPath.canonical(path.endsWith(".") ? path.substring(0, path.length() - 1) : path);
  }

  @Override
  public void reject(
      String errorCode, Object @Nullable [] errorArgs, @Nullable String defaultMessage) {
    addError(
        new ObjectError(objectName, resolveMessageCodes(errorCode), errorArgs, defaultMessage));
  }

  @Override
  public void rejectValue(
      @Nullable String field,
      String errorCode,
      Object @Nullable [] errorArgs,
      @Nullable String defaultMessage) {
    String path = fullPath(field);
    if (path.isEmpty()) {
      reject(errorCode, errorArgs, defaultMessage);
    } else {
      String[] messageCodes = resolveMessageCodes(errorCode, field);
      addError(
          new FieldError(
              objectName,
              path,
              existing(path).value(),
              false,
              messageCodes,
              errorArgs,
              defaultMessage));
    }
  }

  @Override
  public void addError(ObjectError error) {
    errors.add(error);
  }

  @Override
  public void addAllErrors(Errors other) {
    if (!other.getObjectName().equals(objectName)) {
      throw new IllegalArgumentException(
          "The errors are those of \""
              + other.getObjectName()
              + "\", not of \""
              + objectName
              + "\"");
    }
    errors.addAll(other.getAllErrors());
  }

  @Override
  public String[] resolveMessageCodes(String errorCode) {
    return codes.resolveMessageCodes(errorCode, objectName);
  }

  @Override
  public String[] resolveMessageCodes(String errorCode, @Nullable String field) {
    return codes.resolveMessageCodes(errorCode, objectName, fullPath(field), getFieldType(field));
  }

  @Override
  public List<ObjectError> getAllErrors() {
    return Collections.unmodifiableList(errors);
  }

  @Override
  public List<ObjectError> getGlobalErrors() {
    List<ObjectError> global = new ArrayList<>(errors);
    global.removeIf(FieldError.class::isInstance);
    return Collections.unmodifiableList(global);
  }

  @Override
  public List<FieldError> getFieldErrors() {
    return matching("*");
  }

  @Override
  public List<FieldError> getFieldErrors(String field) {
    return matching(fullPath(field));
  }

  private List<FieldError> matching(String path) {
    List<FieldError> found = new ArrayList<>();
    for (ObjectError error : errors) {
      if (error instanceof FieldError fieldError
          && (path.endsWith("*")
              ? fieldError.getField().regionMatches(0, path, 0, path.length() - 1)
              : fieldError.getField().equals(path))) {
        found.add(fieldError);
      }
    }
    return Collections.unmodifiableList(found);
  }

  @Override
  public @Nullable Object getFieldValue(String field) {
    String path = fullPath(field);
    FieldError error = getFieldError(field);
    if (error == null) {
      BoundObject.Place place = existing(path);
      return bound.print(place.value(), place.type(), path);
    }
    return error.isBindingFailure()
        ? error.getRejectedValue()
        : bound.print(error.getRejectedValue(), locate(path).type(), path);
  }

  @Override
  public @Nullable Object getRawFieldValue(String field) {
    return existing(fullPath(field)).value();
  }

  @Override
  public @Nullable Class<?> getFieldType(@Nullable String field) {
    BoundObject.Place place = locate(fullPath(field));
    Object value = place.value();
    if (place.path().endsWith("]") && value != null) {
      return value.getClass();
    }
    return place.type() == null ? null : place.type().getType();
  }

  private BoundObject.Place locate(String path) {
    BoundObject.Place sent = getTarget() == null ? recorded.get(path) : null;
    return sent != null ? sent : bound.locate(path);
  }

  /** Refuses a path that no bean of this type could have: the application's own misspelling. */
  private BoundObject.Place existing(String path) {
    BoundObject.Place place = locate(path);
    if (place.type() == null) {
      int dot = path.lastIndexOf('.');
      BoundObject.Place parent = bound.locate(dot < 0 ? "" : path.substring(0, dot));
      if (dot >= 0 && parent.type() == null) {
        existing(path.substring(0, dot));
      } else if (parent.value() != null) {
        Class<?> owner = parent.value().getClass();
        String name = path.substring(dot + 1);
        throw new IllegalArgumentException(
            owner.getName()
                + " has no property \""
                + name
                + "\"."
                + Suggestions.didYouMean(
                    name, BeanShape.of(owner).properties(bound.isDirect()).keySet()));
      }
    }
    return place;
  }

  @Override
  public @Nullable PropertyEditor findEditor(@Nullable String field, @Nullable Class<?> valueType) {
    String path = field == null ? null : fullPath(field);
    TypeDescriptor type = path == null ? null : locate(path).type();
    if (valueType != null && (type == null || !valueType.isAssignableFrom(type.getType()))) {
      type = type == null ? TypeDescriptor.valueOf(valueType) : type.withType(valueType);
    }
    return type == null ? null : bound.editors().findOrAdapt(type, path);
  }

  @Override
  public void recordFieldValue(String field, Class<?> type, @Nullable Object value) {
    recorded.put(field, new BoundObject.Place(field, TypeDescriptor.valueOf(type), value));
  }

  @Override
  public void recordSuppressedField(String field) {
    suppressed.add(field);
  }

  @Override
  public String[] getSuppressedFields() {
    return suppressed.toArray(new String[0]);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(getClass().getName() + ": " + errors.size() + " errors");
    for (ObjectError error : errors) {
      text.append('\n').append(error);
    }
    return text.toString();
  }

  /** Returns the small, versioned form in which this result is stored. */
  protected final Object writeReplace() {
    return new StoredBindingResult(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("A binding result is stored only through its proxy");
  }
}
