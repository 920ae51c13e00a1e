package io.foyer.thymeleaf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.ApplicationContextAware;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.io.DefaultResourceLoader;
import io.foyer.io.ResourceLoader;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;

/**
 * Reads templates from the locations that the application context understands: {@code classpath:},
 * {@code file:}, or a path in the web application. They are UTF-8 unless an encoding is set.
 */
public class SpringResourceTemplateResolver extends AbstractConfigurableTemplateResolver
    implements ApplicationContextAware {
  private @Nullable ResourceLoader loader;

  public SpringResourceTemplateResolver() {}

  @Override
  public void setApplicationContext(ApplicationContext context) {
    loader = context;
  }

  @Override
  protected ITemplateResource computeTemplateResource(
      IEngineConfiguration configuration,
      @Nullable String ownerTemplate,
      String template,
      String resourceName,
      @Nullable String characterEncoding,
      @Nullable Map<String, Object> attributes) {
    Exchange exchange = Exchange.current();
    ResourceLoader resources =
        loader != null
            ? loader
            : exchange != null ? exchange.services().context() : new DefaultResourceLoader();
    return new TemplateFile(
        resources,
        resourceName,
        characterEncoding == null ? UTF_8 : Charset.forName(characterEncoding));
  }
}
