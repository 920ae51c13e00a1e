package io.foyer.jsp.internal.form;

import static java.util.Objects.requireNonNullElse;

import io.foyer.view.internal.Choices;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.PageContext;
import java.io.IOException;
import java.util.List;

/**
 * The {@code errors} tag: the messages at a path, if there are any. A body gets them as {@code
 * messages}.
 */
public final class ErrorsElement extends FieldElement {
  private String element = "span";
  private String delimiter = "<br/>";

  public void setElement(String element) {
    this.element = element;
  }

  public void setDelimiter(String delimiter) {
    this.delimiter = delimiter;
  }

  private String objectName() {
    return fullPath().split("\\.", 2)[0];
  }

  private boolean hasErrors() {
    return context().getErrors(objectName()) != null && field().isError();
  }

  @Override
  int render() {
    if (!hasErrors()) {
      return SKIP_BODY;
    }
    expose("messages", List.of(field().getErrorMessages()), PageContext.PAGE_SCOPE);
    return EVAL_BODY_BUFFERED;
  }

  @Override
  protected void end() throws IOException, JspException {
    String body = body();
    if (body != null && !body.isBlank()) {
      write(body);
    } else if (hasErrors()) {
      String stem = name().isEmpty() || name().equals("*") ? objectName() : Choices.id(name());
      Markup html =
          open(markup(), element, requireNonNullElse(id, stem + ".errors"), null).endStartTag();
      String[] messages = field().getErrorMessages();
      for (int i = 0; i < messages.length; i++) {
        html.raw(i == 0 ? "" : delimiter).text(messages[i]);
      }
      write(html.close(element));
    }
  }
}
