package io.foyer.jsp.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.view.RequestContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import jakarta.servlet.jsp.PageContext;
import jakarta.servlet.jsp.tagext.BodyTagSupport;
import jakarta.servlet.jsp.tagext.SimpleTagSupport;
import jakarta.servlet.jsp.tagext.TryCatchFinally;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The life cycle of every tag: {@link #begin}, the body, {@link #end}, and then the undoing of what
 * it exposed. Containers reuse a tag, so whatever is not an attribute must be reset in {@code
 * begin}.
 */
public abstract class PageAction extends BodyTagSupport implements TryCatchFinally {
  protected static final String NESTED_PATH = "nestedPath";
  private static final String CONTEXT = "io.foyer.requestContext";

  private final Deque<Runnable> undo = new ArrayDeque<>();
  private @Nullable Boolean htmlEscape;

  public final void setHtmlEscape(boolean htmlEscape) {
    this.htmlEscape = htmlEscape;
  }

  /**
   * Returns {@code SKIP_BODY}, {@code EVAL_BODY_INCLUDE} or, to read the body, {@code
   * EVAL_BODY_BUFFERED}.
   */
  protected abstract int begin() throws IOException, JspException;

  protected void end() throws IOException, JspException {}

  @Override
  public final int doStartTag() throws JspException {
    try {
      return begin();
    } catch (IOException e) {
      throw new JspException(e);
    }
  }

  @Override
  public final int doEndTag() throws JspException {
    try {
      end();
      return EVAL_PAGE;
    } catch (IOException e) {
      throw new JspException(e);
    }
  }

  @Override
  public final void doCatch(Throwable failure) throws Throwable {
    throw failure;
  }

  @Override
  public void doFinally() {
    bodyContent = null;
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  protected final HttpServletRequest request() {
    return (HttpServletRequest) pageContext.getRequest();
  }

  protected final HttpServletResponse response() {
    return (HttpServletResponse) pageContext.getResponse();
  }

  protected final RequestContext context() {
    if (pageContext.getAttribute(CONTEXT) instanceof RequestContext known) {
      return known;
    }
    RequestContext context =
        new RequestContext(request(), response(), pageContext.getServletContext(), null);
    pageContext.setAttribute(CONTEXT, context);
    return context;
  }

  /** What the tag, or else the page or the application, says about escaping; null if none does. */
  protected final @Nullable Boolean chosenEscaping() {
    return htmlEscape != null ? htmlEscape : context().getDefaultHtmlEscape();
  }

  protected final boolean escapes(boolean byDefault) {
    return requireNonNullElse(chosenEscaping(), byDefault);
  }

  /** The path that enclosing tags have set, with a dot at its end; or an empty string. */
  protected final String nestedPath() {
    return request().getAttribute(NESTED_PATH) instanceof String path ? path : "";
  }

  /** Sets an attribute until this tag ends. */
  protected final void expose(String name, @Nullable Object value, int scope) {
    Object outer = pageContext.getAttribute(name, scope);
    undo.push(() -> pageContext.setAttribute(name, outer, scope));
    pageContext.setAttribute(name, value, scope);
  }

  /** Sets a variable for the body, and for the pages and tag files that it calls. */
  protected final void exposeVariable(String name, @Nullable Object value) {
    expose(name, null, PageContext.PAGE_SCOPE);
    expose(name, value, PageContext.REQUEST_SCOPE);
  }

  /** The buffered body, or null if the tag has none. */
  protected final @Nullable String body() {
    return bodyContent == null ? null : bodyContent.getString();
  }

  protected final void write(String markup) throws IOException {
    pageContext.getOut().write(markup);
  }

  /** The nearest enclosing tag of a type, which this one cannot do without. */
  protected final <T> T enclosing(Class<T> type, String rule) throws JspException {
    Object found = SimpleTagSupport.findAncestorWithClass(this, type);
    if (found == null) {
      throw new JspTagException(rule);
    }
    return type.cast(found);
  }
}
