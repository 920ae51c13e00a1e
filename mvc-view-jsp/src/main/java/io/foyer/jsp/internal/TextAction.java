package io.foyer.jsp.internal;

import io.foyer.util.HtmlUtils;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import jakarta.servlet.jsp.PageContext;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A tag whose result is written to the page, or else kept in the variable that {@code var} names.
 */
public abstract class TextAction extends PageAction {
  private @Nullable String variable;
  private String scope = "page";
  private boolean javaScriptEscape;

  public final void setVar(String variable) {
    this.variable = variable;
  }

  public final void setScope(String scope) {
    this.scope = scope;
  }

  public final void setJavaScriptEscape(boolean javaScriptEscape) {
    this.javaScriptEscape = javaScriptEscape;
  }

  final boolean hasVariable() {
    return variable != null;
  }

  /** Whether the result goes straight into markup, rather than into a variable or a script. */
  final boolean writesMarkup() {
    return variable == null && !javaScriptEscape;
  }

  /**
   * Escapes the text as the attributes say, and writes or keeps it.
   *
   * @param isData whether the text may be a client's, and so is escaped in markup unless the page
   *     says not to
   */
  final void deliver(String text, boolean isData) throws IOException, JspException {
    String html = escapes(isData && writesMarkup()) ? HtmlUtils.htmlEscape(text) : text;
    String result = javaScriptEscape ? ScriptText.escape(html) : html;
    if (variable == null) {
      write(result);
    } else {
      keep(result);
    }
  }

  final void keep(@Nullable Object value) throws JspException {
    int number =
        switch (scope) {
          case "page" -> PageContext.PAGE_SCOPE;
          case "request" -> PageContext.REQUEST_SCOPE;
          case "session" -> PageContext.SESSION_SCOPE;
          case "application" -> PageContext.APPLICATION_SCOPE;
          default ->
              throw new JspTagException(
                  "The scope \"" + scope + "\" is none of page, request, session and application.");
        };
    pageContext.setAttribute(variable, value, number);
  }
}
