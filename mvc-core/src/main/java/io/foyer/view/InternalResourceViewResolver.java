package io.foyer.view;

/**
 * Resolves view names to JSPs. It cannot tell whether a page exists, so it answers for every name
 * and belongs last. With {@code mvc-view-jsp} and JSTL present, its views are {@code JstlView}s.
 */
public class InternalResourceViewResolver extends UrlBasedViewResolver {
  private boolean alwaysInclude;
  private boolean exposeAllBeans;
  private String[] exposedBeans = {};

  public InternalResourceViewResolver() {}

  @SuppressWarnings("this-escape")
  public InternalResourceViewResolver(String prefix, String suffix) {
    setPrefix(prefix);
    setSuffix(suffix);
  }

  /** Whether pages are included rather than forwarded to. */
  public void setAlwaysInclude(boolean alwaysInclude) {
    this.alwaysInclude = alwaysInclude;
  }

  /** Whether pages can read every bean as a request attribute of the bean's name. */
  public void setExposeContextBeansAsAttributes(boolean expose) {
    exposeAllBeans = expose;
  }

  /** Lets pages read these beans, and no others, as request attributes. */
  public void setExposedContextBeanNames(String... names) {
    exposedBeans = names.clone();
  }

  @Override
  protected Class<?> getViewClass() {
    Class<?> chosen = super.getViewClass();
    if (chosen == null) {
      chosen = defaultViewClass();
      setViewClass(chosen);
    }
    return chosen;
  }

  private static Class<?> defaultViewClass() {
    ClassLoader loader = InternalResourceViewResolver.class.getClassLoader();
    try {
      Class.forName("jakarta.servlet.jsp.PageContext", false, loader);
      Class.forName("jakarta.servlet.jsp.jstl.core.Config", false, loader);
      return Class.forName("io.foyer.jsp.JstlView", false, loader);
    } catch (ClassNotFoundException absent) {
      return InternalResourceView.class;
    }
  }

  @Override
  protected AbstractUrlBasedView buildView(String viewName) throws Exception {
    AbstractUrlBasedView view = super.buildView(viewName);
    if (view instanceof InternalResourceView page) {
      page.setPreventDispatchLoop(true);
      page.setAlwaysInclude(alwaysInclude);
      page.setExposeContextBeansAsAttributes(exposeAllBeans);
      page.setExposedContextBeanNames(exposedBeans);
    }
    return view;
  }
}
