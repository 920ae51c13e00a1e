package io.foyer.jsp.internal.form;

import io.foyer.jsp.internal.PageAction;
import io.foyer.view.RequestDataValueProcessor;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.tagext.DynamicAttributes;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tag that writes an HTML element. Attributes that it does not know are passed on to the element.
 */
public abstract class HtmlElement extends PageAction implements DynamicAttributes {
  final Map<String, @Nullable Object> passedOn = new LinkedHashMap<>();
  private @Nullable String cssClass;
  private @Nullable String cssStyle;

  public final void setCssClass(String cssClass) {
    this.cssClass = cssClass;
  }

  public final void setCssStyle(String cssStyle) {
    this.cssStyle = cssStyle;
  }

  @Override
  public final void setDynamicAttribute(@Nullable String uri, String name, @Nullable Object value) {
    passedOn.put(name, value);
  }

  @Override
  public final void doFinally() {
    super.doFinally();
    passedOn.clear();
  }

  @Nullable String cssClass() throws JspException {
    return cssClass;
  }

  final Markup markup() {
    return new Markup(escapes(true));
  }

  /** Adds the start tag with the attributes that all elements have, and leaves it open. */
  final Markup open(Markup html, String element, @Nullable String elementId, @Nullable String name)
      throws JspException {
    html.open(element).optional("id", elementId).optional("name", name);
    html.optional("class", cssClass()).optional("style", cssStyle);
    passedOn.forEach(html::optional);
    return html;
  }

  /** The value as the application's {@link RequestDataValueProcessor} wants it written. */
  final String processed(@Nullable String name, String value, String type) {
    RequestDataValueProcessor processor = context().getRequestDataValueProcessor();
    return processor == null
        ? value
        : processor.processFormFieldValue(request(), name, value, type);
  }

  /** The stem followed by 1, 2, 3 and so on, counted through the page. */
  final String nextId(String stem) {
    String counter = "io.foyer.id." + stem;
    int number = pageContext.getAttribute(counter) instanceof Integer last ? last + 1 : 1;
    pageContext.setAttribute(counter, number);
    return stem + number;
  }

  final void write(Markup html) throws IOException {
    write(html.toString());
  }
}
