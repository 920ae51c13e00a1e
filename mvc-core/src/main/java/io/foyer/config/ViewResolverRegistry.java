package io.foyer.config;

import io.foyer.core.Ordered;
import io.foyer.dispatch.View;
import io.foyer.dispatch.ViewResolver;
import io.foyer.view.BeanNameViewResolver;
import io.foyer.view.ContentNegotiatingViewResolver;
import io.foyer.view.InternalResourceViewResolver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects view resolvers. They are asked in the order added, by default after the beans. */
public final class ViewResolverRegistry {
  private final List<ViewResolver> resolvers = new ArrayList<>();
  private @Nullable ContentNegotiatingViewResolver negotiating;
  private @Nullable Integer order;

  /** Creates an empty registry. */
  public ViewResolverRegistry() {}

  /** Resolves the name {@code home} to {@code /WEB-INF/home.jsp}. */
  public UrlBasedViewResolverRegistration jsp() {
    return jsp("/WEB-INF/", ".jsp");
  }

  /** Resolves each name to the JSP between a prefix and a suffix. Add this resolver last. */
  public UrlBasedViewResolverRegistration jsp(String prefix, String suffix) {
    InternalResourceViewResolver resolver = new InternalResourceViewResolver(prefix, suffix);
    resolvers.add(resolver);
    return new UrlBasedViewResolverRegistration(resolver);
  }

  /** Resolves a name to the {@code View} bean of that name. */
  public void beanName() {
    resolvers.add(new BeanNameViewResolver());
  }

  /** Adds any resolver. */
  public void viewResolver(ViewResolver resolver) {
    resolvers.add(resolver);
  }

  /**
   * Picks, among the views of all this registry's resolvers and these, the one whose content type
   * the client wants most. The registry then comes before the resolver beans.
   */
  public void enableContentNegotiation(View... defaultViews) {
    enableContentNegotiation(false, defaultViews);
  }

  /** The same, with the choice of answering 406 when no view fits. */
  public void enableContentNegotiation(boolean useNotAcceptableStatus, View... defaultViews) {
    negotiating = new ContentNegotiatingViewResolver();
    negotiating.setUseNotAcceptableStatusCode(useNotAcceptableStatus);
    negotiating.setDefaultViews(List.of(defaultViews));
  }

  /** Sets the place of this registry's resolvers, as a group, among the resolver beans. */
  public void order(int order) {
    this.order = order;
  }

  /** Whether any resolver has been added. */
  public boolean hasRegistrations() {
    return negotiating != null || !resolvers.isEmpty();
  }

  /** Returns the resolvers in the order in which they are asked. */
  public List<ViewResolver> getViewResolvers() {
    if (negotiating == null) {
      return List.copyOf(resolvers);
    }
    negotiating.setViewResolvers(resolvers);
    return List.of(negotiating);
  }

  /** Returns the place of the resolvers among the resolver beans. */
  public int getOrder() {
    if (order != null) {
      return order;
    }
    return negotiating != null ? Ordered.HIGHEST_PRECEDENCE : Ordered.LOWEST_PRECEDENCE;
  }
}
