package io.foyer.validation;

import io.foyer.validation.internal.PropertyPath;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@code code.object} and {@code code} for an object; and {@code code.object.field}, {@code
 * code.field}, {@code code.type} and {@code code} for a field. A path is also tried without its
 * indexes, and by its last name alone.
 */
public class DefaultMessageCodesResolver implements MessageCodesResolver {

  private String prefix = "";

  public DefaultMessageCodesResolver() {}

  /** Sets text to put before every code, such as {@code "validation."}. */
  public void setPrefix(@Nullable String prefix) {
    this.prefix = prefix == null ? "" : prefix;
  }

  @Override
  public String[] resolveMessageCodes(String errorCode, String objectName) {
    return resolveMessageCodes(errorCode, objectName, "", null);
  }

  @Override
  public String[] resolveMessageCodes(
      String errorCode, String objectName, String field, @Nullable Class<?> fieldType) {
    Set<String> codes = new LinkedHashSet<>();
    List<String> forms = PropertyPath.withKeysRemoved(field);
    for (String form : forms) {
      codes.add(code(errorCode, objectName, form));
    }
    forms.addAll(PropertyPath.withKeysRemoved(field.substring(field.lastIndexOf('.') + 1)));
    for (String form : forms) {
      codes.add(code(errorCode, form));
    }
    codes.add(code(errorCode, fieldType == null ? "" : fieldType.getName()));
    codes.add(code(errorCode));
    return codes.toArray(new String[0]);
  }

  private String code(String... parts) {
    StringJoiner code = new StringJoiner(".", prefix, "");
    for (String part : parts) {
      if (part != null && !part.isEmpty()) {
        code.add(part);
      }
    }
    return code.toString();
  }
}
