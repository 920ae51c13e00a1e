package io.foyer.message;

import io.foyer.io.DefaultResourceLoader;
import io.foyer.io.Resource;
import io.foyer.io.ResourceLoader;
import io.foyer.io.ResourceLoaderAware;
import java.nio.charset.Charset;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Messages in properties files anywhere. A base name is a resource location: {@code
 * classpath:messages}, {@code /WEB-INF/i18n/messages} or {@code file:/etc/shop/messages}.
 */
public class ReloadableResourceBundleMessageSource extends AbstractResourceBasedMessageSource
    implements ResourceLoaderAware {

  private ResourceLoader resources = new DefaultResourceLoader();
  private Properties fileEncodings = new Properties();

  public ReloadableResourceBundleMessageSource() {}

  @Override
  public void setResourceLoader(ResourceLoader resourceLoader) {
    this.resources = resourceLoader;
    clearCache();
  }

  /** Sets encodings for single files, each named by its base name and locale suffix. */
  public void setFileEncodings(Properties fileEncodings) {
    this.fileEncodings = fileEncodings;
    clearCache();
  }

  @Override
  @Nullable Charset encodingOf(String name) {
    String own = fileEncodings.getProperty(name);
    return own != null ? Charset.forName(own.strip()) : super.encodingOf(name);
  }

  @Override
  Resource locate(String name) {
    return resources.getResource(name + ".properties");
  }

  @Override
  boolean mergesFallback() {
    return true;
  }
}
