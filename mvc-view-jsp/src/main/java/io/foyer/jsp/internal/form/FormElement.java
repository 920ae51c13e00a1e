package io.foyer.jsp.internal.form;

import static java.util.Objects.requireNonNullElse;

import io.foyer.util.StringUtils;
import io.foyer.view.RequestDataValueProcessor;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.PageContext;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code form} tag: writes the element, and makes the paths in its body relative to the form
 * object.
 */
public final class FormElement extends HtmlElement {
  private String modelAttribute = "command";
  private String action = "";
  private String servletRelativeAction = "";
  private String method = "post";
  private String methodParam = "_method";
  private @Nullable String acceptCharset;

  public void setModelAttribute(String modelAttribute) {
    this.modelAttribute = modelAttribute;
  }

  /** The older name of {@code modelAttribute}. */
  public void setCommandName(String commandName) {
    modelAttribute = commandName;
  }

  public void setAction(@Nullable String action) {
    this.action = requireNonNullElse(action, "");
  }

  public void setServletRelativeAction(@Nullable String servletRelativeAction) {
    this.servletRelativeAction = requireNonNullElse(servletRelativeAction, "");
  }

  public void setMethod(String method) {
    this.method = method;
  }

  public void setMethodParam(String methodParam) {
    this.methodParam = methodParam;
  }

  public void setAcceptCharset(String acceptCharset) {
    this.acceptCharset = acceptCharset;
  }

  @Override
  protected int begin() throws IOException, JspException {
    boolean browserSends =
        method.isEmpty() || method.equalsIgnoreCase("get") || method.equalsIgnoreCase("post");
    String sent = browserSends ? method : "post";
    RequestDataValueProcessor processor = context().getRequestDataValueProcessor();
    Markup html = open(markup(), "form", requireNonNullElse(id, modelAttribute), null);
    html.attribute(
        "action",
        processor == null ? target() : processor.processAction(request(), target(), sent));
    html.optional("method", sent).optional("accept-charset", acceptCharset).endStartTag();
    if (!browserSends) {
      html.hidden(methodParam, processed(methodParam, method, "hidden"));
    }
    write(html);
    expose(NESTED_PATH, modelAttribute + ".", PageContext.REQUEST_SCOPE);
    return EVAL_BODY_INCLUDE;
  }

  private String target() {
    if (!action.isBlank()) {
      return action;
    }
    if (!servletRelativeAction.isBlank()) {
      String prefix = context().getPathToServlet();
      boolean complete =
          !servletRelativeAction.startsWith("/") || servletRelativeAction.startsWith(prefix + "/");
      return complete ? servletRelativeAction : prefix + servletRelativeAction;
    }
    String query = context().getQueryString();
    return response().encodeURL(context().getRequestUri())
        + (StringUtils.hasText(query) ? "?" + query : "");
  }

  @Override
  protected void end() throws IOException {
    RequestDataValueProcessor processor = context().getRequestDataValueProcessor();
    Map<String, String> extra =
        processor == null ? null : processor.getExtraHiddenFields(request());
    Markup html = new Markup(true);
    if (extra != null && !extra.isEmpty()) {
      html.raw("<div>");
      extra.forEach(html::hidden);
      html.close("div");
    }
    write(html.close("form"));
  }
}
