package io.foyer.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import io.foyer.core.internal.LogText;
import io.foyer.http.MediaType;
import io.foyer.thymeleaf.internal.PageScope;
import io.foyer.view.AbstractUrlBasedView;
import io.foyer.view.RequestContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/**
 * Renders one template, or fragments of it. The page is sent whole, so a failure leaves no half of
 * one.
 */
final class TemplateView extends AbstractUrlBasedView {
  private final ITemplateEngine engine;
  private final @Nullable String characterEncoding;
  private @Nullable Set<String> selectors;

  TemplateView(ITemplateEngine engine, @Nullable String characterEncoding) {
    this.engine = engine;
    this.characterEncoding = characterEncoding;
  }

  void select(String selector) {
    if (selector.isEmpty() || selector.contains("${") || selector.matches("[\\w-]+\\s*\\(.*")) {
      throw new IllegalArgumentException(
          "In the view name \""
              + LogText.of(getBeanName())
              + "\", only a fragment's name or a selector may follow \"::\". Put the fragment's parameters in the model.");
    }
    selectors = Set.of(selector);
  }

  @Override
  protected void renderMergedOutputModel(
      Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    ServletContext application = request.getServletContext();
    RequestContext requestContext = new RequestContext(request, response, application, model);
    WebContext context =
        new WebContext(
            JakartaServletWebApplication.buildApplication(application)
                .buildExchange(request, response),
            requestContext.getLocale(),
            model);
    context.setVariable(PageScope.VARIABLE, new PageScope(request, requestContext));
    String page = engine.process(getUrl(), selectors, context);
    setResponseContentType(request, response);
    if (characterEncoding != null
        || MediaType.parseMediaType(requireNonNullElse(getContentType(), DEFAULT_CONTENT_TYPE))
                .getCharset()
            == null) {
      response.setCharacterEncoding(requireNonNullElse(characterEncoding, "UTF-8"));
    }
    response.getWriter().write(page);
  }
}
