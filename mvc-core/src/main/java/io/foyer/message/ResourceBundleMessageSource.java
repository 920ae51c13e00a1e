package io.foyer.message;

import io.foyer.io.ClassPathResource;
import io.foyer.io.DefaultResourceLoader;
import io.foyer.io.Resource;
import org.jspecify.annotations.Nullable;

/**
 * Messages in properties files on the class path. A base name is written like a class name or a
 * path: {@code i18n.messages} or {@code i18n/messages}.
 */
public class ResourceBundleMessageSource extends AbstractResourceBasedMessageSource {

  private @Nullable ClassLoader loader = new DefaultResourceLoader().getClassLoader();

  public ResourceBundleMessageSource() {}

  /** Sets where to look; by default, in the context class loader of the creating thread. */
  public void setBundleClassLoader(ClassLoader classLoader) {
    this.loader = classLoader;
    clearCache();
  }

  @Override
  Resource locate(String name) {
    return new ClassPathResource(name.replace('.', '/') + ".properties", loader);
  }

  @Override
  boolean mergesFallback() {
    return false;
  }
}
