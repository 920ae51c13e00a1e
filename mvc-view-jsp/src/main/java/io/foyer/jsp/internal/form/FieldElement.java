package io.foyer.jsp.internal.form;

import io.foyer.util.StringUtils;
import io.foyer.view.BindStatus;
import io.foyer.view.internal.Choices;
import jakarta.servlet.jsp.JspException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An element for one field of the form object. */
public abstract class FieldElement extends HtmlElement {
  private String path = "";
  private @Nullable String cssErrorClass;
  private @Nullable BindStatus field;
  boolean disabled;

  public final void setPath(String path) {
    this.path = path;
  }

  public final void setCssErrorClass(String cssErrorClass) {
    this.cssErrorClass = cssErrorClass;
  }

  public final void setDisabled(boolean disabled) {
    this.disabled = disabled;
  }

  /** Writes the element, or its start; returns what {@link #begin} does. */
  abstract int render() throws IOException, JspException;

  @Override
  protected final int begin() throws IOException, JspException {
    field = null;
    return render();
  }

  /** The path from the form object's name on. */
  final String fullPath() {
    String full = nestedPath() + path;
    return full.endsWith(".") ? full.substring(0, full.length() - 1) : full;
  }

  /** The name that the field is submitted under; empty for the form object itself. */
  final String name() {
    String full = fullPath();
    return full.contains(".") ? full.substring(full.indexOf('.') + 1) : "";
  }

  /** The id that the page gave, which may be empty for none, or else one made from the name. */
  final String elementId() {
    return id != null ? id : Choices.id(name());
  }

  final BindStatus field() {
    if (field == null) {
      field = context().getBindStatus(fullPath(), false);
    }
    return field;
  }

  @Override
  final @Nullable String cssClass() throws JspException {
    return StringUtils.hasText(cssErrorClass) && field().isError()
        ? cssErrorClass
        : super.cssClass();
  }

  final Markup openControl(Markup html, String element, String controlId) throws JspException {
    return open(html, element, controlId, name()).flag("disabled", disabled);
  }

  /**
   * Adds the hidden field which tells the binder that the control was on the page, though nothing
   * was chosen.
   */
  final Markup marker(Markup html, String value) {
    return html.hidden("_" + name(), processed("_" + name(), value, "hidden"));
  }
}
