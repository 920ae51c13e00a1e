package io.foyer.view;

import io.foyer.beans.InitializingBean;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A base for views that are identified by a URL or a path, as {@link UrlBasedViewResolver} builds
 * them.
 */
public abstract class AbstractUrlBasedView extends AbstractView implements InitializingBean {
  private @Nullable String url;

  protected AbstractUrlBasedView() {}

  protected AbstractUrlBasedView(String url) {
    this.url = url;
  }

  public void setUrl(@Nullable String url) {
    this.url = url;
  }

  public @Nullable String getUrl() {
    return url;
  }

  /** Whether the URL names something. If not, the resolver lets the next one try. */
  public boolean checkResource(Locale locale) throws Exception {
    return true;
  }

  @Override
  public void afterPropertiesSet() throws Exception {
    requiredUrl();
  }

  final String requiredUrl() {
    String found = getUrl();
    if (found == null) {
      throw new IllegalStateException(getClass().getSimpleName() + " needs its property \"url\".");
    }
    return found;
  }

  @Override
  public String toString() {
    return getClass().getName() + " [" + url + "]";
  }
}
