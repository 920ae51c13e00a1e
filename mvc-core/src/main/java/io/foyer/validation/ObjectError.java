package io.foyer.validation;

import io.foyer.message.DefaultMessageSourceResolvable;
import org.jspecify.annotations.Nullable;

/** A reason to reject an object as a whole. */
public class ObjectError extends DefaultMessageSourceResolvable {

  private static final long serialVersionUID = 1L;

  private final String objectName;
  private transient @Nullable Object source;
  private boolean finalMessage;

  public ObjectError(String objectName, @Nullable String defaultMessage) {
    this(objectName, null, null, defaultMessage);
  }

  public ObjectError(
      String objectName,
      String @Nullable [] codes,
      Object @Nullable [] arguments,
      @Nullable String defaultMessage) {
    super(codes, arguments, defaultMessage);
    this.objectName = objectName;
  }

  public String getObjectName() {
    return objectName;
  }

  /**
   * Keeps what caused this error: an exception or a {@code ConstraintViolation}. It is not
   * serialized. The default message of such an error may quote input, so it is final text, unless a
   * constraint's message asks for the field's name with <code>{0}</code>.
   */
  public void wrap(Object source) {
    if (this.source != null) {
      throw new IllegalStateException("This error already wraps " + this.source);
    }
    this.source = source;
    String message = getDefaultMessage();
    this.finalMessage = source instanceof Throwable || message == null || !message.contains("{0}");
  }

  void setFinalMessage(boolean finalMessage) {
    this.finalMessage = finalMessage;
  }

  /**
   * Returns the wrapped source, or the cause of a wrapped exception, as the given type.
   *
   * @throws IllegalArgumentException if neither has that type
   */
  public <T> T unwrap(Class<T> sourceType) {
    Object found = find(sourceType);
    if (found == null) {
      throw new IllegalArgumentException("This error wraps no " + sourceType.getName());
    }
    return sourceType.cast(found);
  }

  /** Returns whether {@link #unwrap} would succeed. */
  public boolean contains(Class<?> sourceType) {
    return find(sourceType) != null;
  }

  private @Nullable Object find(Class<?> type) {
    if (type.isInstance(source)) {
      return source;
    }
    return source instanceof Throwable e && type.isInstance(e.getCause()) ? e.getCause() : null;
  }

  @Override
  public boolean shouldRenderDefaultMessage() {
    return !finalMessage;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectError that
        && (this instanceof FieldError) == (that instanceof FieldError)
        && objectName.equals(that.objectName)
        && super.equals(that);
  }

  @Override
  public int hashCode() {
    return 31 * super.hashCode() + objectName.hashCode();
  }

  @Override
  public String toString() {
    return "Error in object '" + objectName + "': " + resolvableToString();
  }
}
