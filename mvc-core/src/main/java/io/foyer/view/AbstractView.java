package io.foyer.view;

import io.foyer.beans.BeanNameAware;
import io.foyer.dispatch.View;
import io.foyer.dispatch.internal.Exchange;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * A base for views. It merges, each overriding the one before, the view's static attributes, the
 * path variables and the model, and hands the result to {@link #renderMergedOutputModel}.
 */
public abstract class AbstractView implements View, BeanNameAware {
  /** The content type of a view that sets none. */
  public static final String DEFAULT_CONTENT_TYPE = "text/html;charset=UTF-8";

  private final Map<String, Object> staticAttributes = new LinkedHashMap<>();
  private @Nullable String contentType = DEFAULT_CONTENT_TYPE;
  private @Nullable String requestContextAttribute;
  private @Nullable String beanName;
  private boolean exposePathVariables = true;

  protected AbstractView() {}

  public void setContentType(@Nullable String contentType) {
    this.contentType = contentType;
  }

  @Override
  public @Nullable String getContentType() {
    return contentType;
  }

  /** Adds a {@link RequestContext} to every model, under this name. */
  public void setRequestContextAttribute(@Nullable String name) {
    requestContextAttribute = name;
  }

  /** Adds attributes that every model gets. */
  public void setAttributes(Properties attributes) {
    for (String name : attributes.stringPropertyNames()) {
      staticAttributes.put(name, attributes.getProperty(name));
    }
  }

  /** Adds attributes that every model gets. */
  public void setAttributesMap(Map<String, ?> attributes) {
    staticAttributes.putAll(attributes);
  }

  /** Adds an attribute that every model gets. */
  public void addStaticAttribute(String name, Object value) {
    staticAttributes.put(name, value);
  }

  public Map<String, Object> getStaticAttributes() {
    return Collections.unmodifiableMap(staticAttributes);
  }

  /**
   * Whether the model gets the path variables, as text. By default it does, except in redirects.
   */
  public void setExposePathVariables(boolean exposePathVariables) {
    this.exposePathVariables = exposePathVariables;
  }

  @Override
  public void setBeanName(String beanName) {
    this.beanName = beanName;
  }

  /** The name of the bean, or the view name that a resolver built this view for. */
  public @Nullable String getBeanName() {
    return beanName;
  }

  @Override
  public void render(
      @Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    Map<String, Object> merged = new LinkedHashMap<>(staticAttributes);
    Exchange exchange = Exchange.find(request);
    if (exposePathVariables && exchange != null) {
      merged.putAll(exchange.pathVariables());
    }
    if (model != null) {
      merged.putAll(model);
    }
    if (requestContextAttribute != null) {
      merged.put(requestContextAttribute, new RequestContext(request, response, null, merged));
    }
    prepareResponse(request, response);
    renderMergedOutputModel(merged, request, response);
  }

  /** Writes the response. The map is this call's own, and may be changed. */
  protected abstract void renderMergedOutputModel(
      Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
      throws Exception;

  /** Runs before rendering. It keeps a download out of shared caches. */
  protected void prepareResponse(HttpServletRequest request, HttpServletResponse response) {
    if (generatesDownloadContent()) {
      response.setHeader("Cache-Control", "private, must-revalidate");
    }
  }

  /** Whether this view writes a file to save rather than a page. */
  protected boolean generatesDownloadContent() {
    return false;
  }

  /** Gives the response this view's content type. */
  protected void setResponseContentType(HttpServletRequest request, HttpServletResponse response) {
    response.setContentType(getContentType());
  }

  /** Copies the model to request attributes; a null value removes the attribute. */
  protected void exposeModelAsRequestAttributes(
      Map<String, Object> model, HttpServletRequest request) throws Exception {
    for (Map.Entry<String, Object> attribute : model.entrySet()) {
      if (attribute.getValue() == null) {
        request.removeAttribute(attribute.getKey());
      } else {
        request.setAttribute(attribute.getKey(), attribute.getValue());
      }
    }
  }

  /** A buffer to fill and then pass to {@link #writeToResponse}. */
  protected ByteArrayOutputStream createTemporaryOutputStream() {
    return new ByteArrayOutputStream(4096);
  }

  /** Sends the bytes, with their length and this view's content type. */
  protected void writeToResponse(HttpServletResponse response, ByteArrayOutputStream content)
      throws IOException {
    response.setContentType(getContentType());
    response.setContentLength(content.size());
    content.writeTo(response.getOutputStream());
  }
}
