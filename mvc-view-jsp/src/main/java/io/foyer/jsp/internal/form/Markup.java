package io.foyer.jsp.internal.form;

import io.foyer.util.HtmlUtils;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds HTML in which no value can end the attribute that it is in. */
final class Markup {
  private final StringBuilder html = new StringBuilder();
  private final boolean escape;

  /** Without {@code escape}, values are taken to be HTML already. */
  Markup(boolean escape) {
    this.escape = escape;
  }

  Markup open(String element) {
    html.append('<').append(element);
    return this;
  }

  Markup attribute(String name, String value) {
    html.append(' ').append(name).append("=\"");
    html.append(escape ? HtmlUtils.htmlEscape(value) : value.replace("\"", "&quot;")).append('"');
    return this;
  }

  /** Adds the attribute unless its value is null or empty. */
  Markup optional(String name, @Nullable Object value) {
    String text = Objects.toString(value, "");
    return text.isEmpty() ? this : attribute(name, text);
  }

  Markup flag(String name, boolean set) {
    return set ? attribute(name, name) : this;
  }

  Markup endStartTag() {
    return raw(">");
  }

  Markup endEmpty() {
    return raw("/>");
  }

  Markup text(String text) {
    return raw(escape ? HtmlUtils.htmlEscape(text) : text);
  }

  Markup raw(String markup) {
    html.append(markup);
    return this;
  }

  Markup close(String element) {
    return raw("</" + element + ">");
  }

  Markup hidden(String name, String value) {
    return open("input")
        .attribute("type", "hidden")
        .attribute("name", name)
        .attribute("value", value)
        .endEmpty();
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
