package io.foyer.config;

import io.foyer.beans.FactoryBean;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.ContentNegotiationStrategy;
import io.foyer.http.MediaType;
import java.util.List;
import java.util.Properties;

/**
 * Makes a {@link ContentNegotiationManager} from bean properties, for XML configuration. Each
 * property means the same as its namesake in {@link ContentNegotiationConfigurer}.
 */
public final class ContentNegotiationManagerFactoryBean
    implements FactoryBean<ContentNegotiationManager> {
  private final ContentNegotiationConfigurer configurer = new ContentNegotiationConfigurer();

  /** Creates a factory that negotiates by the {@code Accept} header until told otherwise. */
  public ContentNegotiationManagerFactoryBean() {}

  public void setFavorParameter(boolean favorParameter) {
    configurer.favorParameter(favorParameter);
  }

  public void setParameterName(String parameterName) {
    configurer.parameterName(parameterName);
  }

  public void setFavorPathExtension(boolean favorPathExtension) {
    configurer.favorPathExtension(favorPathExtension);
  }

  /** Sets the formats that the parameter may name, such as {@code csv=text/csv}. */
  public void setMediaTypes(Properties mediaTypes) {
    for (String format : mediaTypes.stringPropertyNames()) {
      configurer.mediaType(format, MediaType.parseMediaType(mediaTypes.getProperty(format)));
    }
  }

  public void setIgnoreAcceptHeader(boolean ignoreAcceptHeader) {
    configurer.ignoreAcceptHeader(ignoreAcceptHeader);
  }

  public void setDefaultContentType(MediaType type) {
    configurer.defaultContentType(type);
  }

  public void setDefaultContentTypes(List<MediaType> types) {
    configurer.defaultContentType(types.toArray(new MediaType[0]));
  }

  public void setStrategies(List<ContentNegotiationStrategy> strategies) {
    configurer.strategies(strategies);
  }

  @Override
  public ContentNegotiationManager getObject() {
    return configurer.buildContentNegotiationManager();
  }

  @Override
  public Class<?> getObjectType() {
    return ContentNegotiationManager.class;
  }
}
