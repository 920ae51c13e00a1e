package io.foyer.bind;

import io.foyer.bind.internal.BindingRun;
import io.foyer.bind.internal.FieldRules;
import io.foyer.convert.ConversionService;
import io.foyer.convert.ConverterNotFoundException;
import io.foyer.convert.Formatter;
import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.TypeMismatchException;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Settings;
import io.foyer.core.internal.Types;
import io.foyer.http.ResponseStatusException;
import io.foyer.validation.BeanPropertyBindingResult;
import io.foyer.validation.BindException;
import io.foyer.validation.BindingResult;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import io.foyer.validation.internal.BoundObject;
import io.foyer.validation.internal.Validations;
import java.beans.PropertyEditor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills an object from named values, and collects what does not fit in a {@link BindingResult}. A
 * binder serves one object in one request, and is not thread-safe.
 *
 * <p>Names are property paths such as {@code lines[0].product}; missing objects and elements on the
 * way are created. Unknown names are ignored. Only properties that the application declares can be
 * reached, never those of the JDK's classes, of enum constants or of uploads.
 */
public class DataBinder {
  static {
    Facets.offer(DataBinder.class, FieldRules.class, binder -> binder.rules);
  }

  /** The name of an object that was given none. */
  public static final String DEFAULT_OBJECT_NAME = "target";

  final FieldRules rules = new FieldRules();
  private final BeanPropertyBindingResult result;
  private final BoundObject bound;
  private final List<Validator> validators = new ArrayList<>();

  public DataBinder(@Nullable Object target) {
    this(target, DEFAULT_OBJECT_NAME);
  }

  /** Creates a binder; the target is null if it is yet to be constructed, or for a simple value. */
  public DataBinder(@Nullable Object target, String objectName) {
    this.result = new BeanPropertyBindingResult(target, objectName);
    this.bound = Facets.get(result, BoundObject.class);
  }

  public @Nullable Object getTarget() {
    return bound.target();
  }

  public String getObjectName() {
    return result.getObjectName();
  }

  public BindingResult getBindingResult() {
    return result;
  }

  /** Sets the type that {@link #bind(Map)} constructs if there is no target. */
  public void setTargetType(TypeDescriptor targetType) {
    bound.setTargetType(targetType);
  }

  /**
   * Binds only the fields that match a pattern, in which {@code *} stands for any text. This
   * applies to setters and record components; another class's constructor gets all its arguments.
   */
  public void setAllowedFields(String @Nullable ... allowedFields) {
    rules.allowed = FieldRules.canonical(allowedFields);
  }

  public String[] getAllowedFields() {
    return rules.allowed.clone();
  }

  /** Never binds the fields that match a pattern, in any letter case, nor anything inside them. */
  public void setDisallowedFields(String @Nullable ... disallowedFields) {
    rules.disallowed = FieldRules.canonical(disallowedFields);
  }

  public String[] getDisallowedFields() {
    return rules.disallowed.clone();
  }

  /** Gives each of these fields the error {@code required} if it is absent or blank. */
  public void setRequiredFields(String @Nullable ... requiredFields) {
    rules.required = FieldRules.canonical(requiredFields);
  }

  public String[] getRequiredFields() {
    return rules.required.clone();
  }

  /** Replaces {@code foyer.limits.binding-index}, the size to which a list or array may grow. */
  public void setAutoGrowCollectionLimit(int autoGrowCollectionLimit) {
    rules.growLimit = autoGrowCollectionLimit;
  }

  /** Reads and writes fields directly, instead of calling getters and setters. */
  public void initDirectFieldAccess() {
    bound.setDirect();
  }

  public void setMessageCodesResolver(MessageCodesResolver messageCodesResolver) {
    result.setMessageCodesResolver(messageCodesResolver);
  }

  public void setConversionService(@Nullable ConversionService conversionService) {
    bound.setService(conversionService);
  }

  public @Nullable ConversionService getConversionService() {
    return bound.service();
  }

  /** Reads and prints all values of a type with an editor, in place of the conversion service. */
  public void registerCustomEditor(Class<?> requiredType, PropertyEditor propertyEditor) {
    registerCustomEditor(requiredType, null, propertyEditor);
  }

  /** Reads and prints one field with an editor. A path without indexes covers every element. */
  public void registerCustomEditor(
      @Nullable Class<?> requiredType, @Nullable String field, PropertyEditor propertyEditor) {
    bound.editors().add(requiredType, field, propertyEditor);
  }

  public @Nullable PropertyEditor findCustomEditor(
      @Nullable Class<?> requiredType, @Nullable String propertyPath) {
    return bound.editors().find(requiredType, propertyPath);
  }

  /** Reads and prints all values of the formatter's type with it. */
  public void addCustomFormatter(Formatter<?> formatter) {
    addCustomFormatter(formatter, typeOf(formatter));
  }

  /** Reads and prints the given fields with a formatter. */
  public void addCustomFormatter(Formatter<?> formatter, String... fields) {
    for (String field : fields) {
      bound.editors().add(typeOf(formatter), field, formatter);
    }
  }

  /** Reads and prints all values of the given types with a formatter. */
  public void addCustomFormatter(Formatter<?> formatter, Class<?>... fieldTypes) {
    for (Class<?> type : fieldTypes) {
      bound.editors().add(type, null, formatter);
    }
  }

  private static Class<?> typeOf(Formatter<?> formatter) {
    return Types.raw(Types.argument(formatter.getClass(), Formatter.class, 0));
  }

  /** Replaces all validators, the application's default among them, with this one or with none. */
  public void setValidator(@Nullable Validator validator) {
    validators.clear();
    if (validator != null) {
      addValidators(validator);
    }
  }

  /**
   * Adds validators, to run after the present ones.
   *
   * @throws IllegalStateException if there is a target, and one of them does not support it
   */
  public void addValidators(Validator... added) {
    Object target = getTarget();
    for (Validator validator : added) {
      if (target != null && !validator.supports(target.getClass())) {
        throw new IllegalStateException(
            validator.getClass().getName()
                + " does not support \""
                + getObjectName()
                + "\", a "
                + target.getClass().getName()
                + ". Name the attribute that it is meant for in @InitBinder.");
      }
      validators.add(validator);
    }
  }

  /** Replaces all validators with these. */
  public void replaceValidators(Validator... replacements) {
    validators.clear();
    addValidators(replacements);
  }

  /** Returns the first validator. */
  public @Nullable Validator getValidator() {
    return validators.isEmpty() ? null : validators.get(0);
  }

  public List<Validator> getValidators() {
    return Collections.unmodifiableList(validators);
  }

  /**
   * Binds values, which are text, arrays of text, uploads or other objects, constructing the target
   * first if there is none.
   *
   * @throws ResponseStatusException a 400, if the values go past a binding limit
   */
  public void bind(Map<String, ?> values) {
    new BindingRun(result, rules, Settings.current()).bind(values);
  }

  /** Runs the validators, if there is a target. The hints are usually validation groups. */
  public void validate(Object... validationHints) {
    Object target = getTarget();
    if (target != null) {
      for (Validator validator : validators) {
        Validations.run(validator, target, result, validationHints);
      }
    }
  }

  /**
   * Converts a single value with this binder's editors and conversion service.
   *
   * @throws TypeMismatchException if the value does not fit
   * @throws ConverterNotFoundException if no value of its class could
   */
  public @Nullable Object convertIfNecessary(@Nullable Object value, TypeDescriptor type) {
    try {
      return bound.convert(value, type, null);
    } catch (TypeMismatchException e) {
      throw e.getCause() instanceof ConverterNotFoundException missing ? missing : e;
    }
  }

  /** Converts a single value to a class. */
  @SuppressWarnings("unchecked") // Class.cast would refuse the wrapper of a primitive.
  public <T> @Nullable T convertIfNecessary(@Nullable Object value, Class<T> requiredType) {
    return (T) convertIfNecessary(value, TypeDescriptor.valueOf(requiredType));
  }

  /** Converts a single value for a parameter, honouring its generics and annotations. */
  @SuppressWarnings({"unchecked", "UnusedVariable"})
  public <T> @Nullable T convertIfNecessary(
      @Nullable Object value, Class<T> requiredType, MethodParameter parameter) {
    TypeDescriptor declared = new TypeDescriptor(parameter);
    return (T)
        convertIfNecessary(
            value, declared.getType() == requiredType ? declared : declared.withType(requiredType));
  }

  /**
   * Returns the result's model.
   *
   * @throws BindException if there are errors
   */
  public Map<?, ?> close() throws BindException {
    if (result.hasErrors()) {
      throw new BindException(result);
    }
    return result.getModel();
  }
}
