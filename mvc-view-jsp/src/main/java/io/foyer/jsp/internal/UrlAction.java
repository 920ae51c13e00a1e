package io.foyer.jsp.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.view.RequestDataValueProcessor;
import io.foyer.view.internal.UrlText;
import jakarta.servlet.jsp.JspException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code url} tag. Each nested parameter fills the variable of its name, or else joins the
 * query.
 */
public final class UrlAction extends TextAction {
  private record Parameter(String name, @Nullable String value) {}

  private final List<Parameter> parameters = new ArrayList<>();
  private String value = "";
  private @Nullable String contextPath;

  public void setValue(String value) {
    this.value = value;
  }

  public void setContext(String context) {
    String rooted = context.startsWith("/") ? context : "/" + context;
    contextPath = rooted.endsWith("/") ? rooted.substring(0, rooted.length() - 1) : rooted;
  }

  void addParameter(String name, @Nullable String text) {
    parameters.add(new Parameter(name, text));
  }

  @Override
  protected int begin() {
    parameters.clear();
    return EVAL_BODY_INCLUDE;
  }

  @Override
  protected void end() throws IOException, JspException {
    String url = withParameters();
    if (url.startsWith("/") && !value.startsWith("//")) {
      url =
          UrlText.sameHost((contextPath != null ? contextPath : context().getContextPath()) + url);
    }
    url = url.replace("\"", "%22").replace("'", "%27").replace("<", "%3C").replace(">", "%3E");
    if (url.startsWith("/") ? !url.startsWith("//") : !value.contains("://")) {
      url = response().encodeURL(url);
    }
    RequestDataValueProcessor processor = context().getRequestDataValueProcessor();
    deliver(processor == null ? url : processor.processUrl(request(), url), false);
  }

  private String withParameters() {
    String fragment = value.contains("#") ? value.substring(value.indexOf('#')) : "";
    String beforeFragment = value.substring(0, value.length() - fragment.length());
    String query =
        beforeFragment.contains("?") ? beforeFragment.substring(beforeFragment.indexOf('?')) : "";
    String path = beforeFragment.substring(0, beforeFragment.length() - query.length());
    for (Parameter parameter : parameters) {
      String text = requireNonNullElse(parameter.value(), "");
      String variable = "{" + parameter.name() + "}";
      String segment = "{/" + parameter.name() + "}";
      if (value.contains(variable) || value.contains(segment)) {
        path = path.replace(variable, UrlText.path(text)).replace(segment, UrlText.segment(text));
        query = query.replace(variable, UrlText.parameter(text));
        fragment = fragment.replace(variable, UrlText.parameter(text));
      } else if (!parameter.name().isEmpty()) {
        query +=
            (query.isEmpty() ? "?" : "&")
                + UrlText.parameter(parameter.name())
                + (parameter.value() == null ? "" : "=" + UrlText.parameter(text));
      }
    }
    return path + query + fragment;
  }
}
