package io.foyer.thymeleaf.internal;

import io.foyer.message.MessageSource;
import io.foyer.validation.FieldError;
import io.foyer.validation.ObjectError;
import io.foyer.view.BindStatus;
import io.foyer.view.internal.Choices;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;

/**
 * The {@code #fields} object. A field is named as {@code name}, {@code *{name}} or {@code
 * ${order.name}}; {@code all} or {@code *} stands for every error, {@code global} for those of no
 * field.
 */
public final class FormFields {
  private final IExpressionContext context;

  FormFields(IExpressionContext context) {
    this.context = context;
  }

  /**
   * One error, with its message in the request's locale. The field name of a global one is {@code
   * [global]}.
   */
  public static final class Detail {
    private final ObjectError error;
    private final String message;

    Detail(ObjectError error, String message) {
      this.error = error;
      this.message = message;
    }

    public String getFieldName() {
      return error instanceof FieldError field ? field.getField() : "[global]";
    }

    public @Nullable String getCode() {
      return error.getCode();
    }

    public Object @Nullable [] getArguments() {
      return error.getArguments();
    }

    public String getMessage() {
      return message;
    }

    public boolean isGlobal() {
      return !(error instanceof FieldError);
    }

    @Override
    public String toString() {
      return getFieldName() + ":" + message;
    }
  }

  public boolean hasErrors(String field) {
    return PageScope.status(context, field).isError();
  }

  public boolean hasErrors() {
    return hasErrors("all");
  }

  public boolean hasAnyErrors() {
    return hasErrors("all");
  }

  public boolean hasGlobalErrors() {
    return hasErrors("global");
  }

  public List<String> errors(String field) {
    return List.of(PageScope.status(context, field).getErrorMessages());
  }

  public List<String> errors() {
    return errors("all");
  }

  public List<String> allErrors() {
    return errors("all");
  }

  public List<String> globalErrors() {
    return errors("global");
  }

  /** The errors at a path; of all errors, the global ones come first. */
  public List<Detail> detailedErrors(String field) {
    BindStatus status = PageScope.status(context, field);
    String path = status.getExpression();
    List<ObjectError> errors = new ArrayList<>();
    if (path == null || path.equals("*")) {
      errors.addAll(status.getErrors().getGlobalErrors());
    }
    if (path != null) {
      errors.addAll(status.getErrors().getFieldErrors(path));
    }
    MessageSource messages = PageScope.of(context).requestContext().getMessageSource();
    return errors.stream()
        .map(error -> new Detail(error, messages.getMessage(error, context.getLocale())))
        .toList();
  }

  public List<Detail> detailedErrors() {
    return detailedErrors("all");
  }

  public List<Detail> allDetailedErrors() {
    return detailedErrors("all");
  }

  public List<Detail> globalDetailedErrors() {
    return detailedErrors("global");
  }

  /** The id that {@code th:field} gives the field of this name. */
  public String idFromName(String name) {
    return Choices.id(name);
  }
}
