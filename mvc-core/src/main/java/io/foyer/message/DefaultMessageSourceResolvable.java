package io.foyer.message;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Codes, arguments and a default message, held as one value. */
public class DefaultMessageSourceResolvable implements MessageSourceResolvable, Serializable {

  private static final long serialVersionUID = 1L;

  private final String @Nullable [] codes;
  private final Object @Nullable [] arguments;
  private final @Nullable String defaultMessage;

  public DefaultMessageSourceResolvable(String code) {
    this(new String[] {code}, null, null);
  }

  public DefaultMessageSourceResolvable(String[] codes) {
    this(codes, null, null);
  }

  public DefaultMessageSourceResolvable(String[] codes, String defaultMessage) {
    this(codes, null, defaultMessage);
  }

  public DefaultMessageSourceResolvable(String[] codes, Object[] arguments) {
    this(codes, arguments, null);
  }

  public DefaultMessageSourceResolvable(
      String @Nullable [] codes, Object @Nullable [] arguments, @Nullable String defaultMessage) {
    this.codes = codes;
    this.arguments = arguments;
    this.defaultMessage = defaultMessage;
  }

  public DefaultMessageSourceResolvable(MessageSourceResolvable other) {
    this(other.getCodes(), other.getArguments(), other.getDefaultMessage());
  }

  /** Returns the last, least specific code: the one that a validator gave. */
  public @Nullable String getCode() {
    return codes == null || codes.length == 0 ? null : codes[codes.length - 1];
  }

  @Override
  public String @Nullable [] getCodes() {
    return codes;
  }

  @Override
  public Object @Nullable [] getArguments() {
    return arguments;
  }

  @Override
  public @Nullable String getDefaultMessage() {
    return defaultMessage;
  }

  /** Returns whether the default message is a pattern for the arguments, rather than final text. */
  public boolean shouldRenderDefaultMessage() {
    return true;
  }

  /** Returns the codes, arguments and default message as text, for {@code toString}. */
  protected final String resolvableToString() {
    return "codes ["
        + join(codes)
        + "]; arguments ["
        + join(arguments)
        + "]; default message ["
        + defaultMessage
        + "]";
  }

  private static String join(Object @Nullable [] items) {
    StringJoiner text = new StringJoiner(",");
    if (items != null) {
      for (Object item : items) {
        text.add(String.valueOf(item));
      }
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return getClass().getName() + ": " + resolvableToString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MessageSourceResolvable that
        && Arrays.equals(getCodes(), that.getCodes())
        && Arrays.deepEquals(getArguments(), that.getArguments())
        && Objects.equals(getDefaultMessage(), that.getDefaultMessage());
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(getCodes()) + Objects.hashCode(getDefaultMessage());
  }
}
