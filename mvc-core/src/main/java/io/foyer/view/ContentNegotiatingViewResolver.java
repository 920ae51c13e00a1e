package io.foyer.view;

import static java.util.Objects.requireNonNull;

import io.foyer.beans.ApplicationContext;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Facets;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.SmartView;
import io.foyer.dispatch.View;
import io.foyer.dispatch.ViewResolver;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Startable;
import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.http.MediaType;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks other resolvers for the view, adds the default views, and picks the one whose content type
 * the client wants most. A redirect is always picked. By default it is asked first.
 */
public class ContentNegotiatingViewResolver implements ViewResolver, Ordered {
  static {
    Facets.offer(
        ContentNegotiatingViewResolver.class, Startable.class, resolver -> resolver::start);
  }

  private List<ViewResolver> resolvers = List.of();
  private List<View> defaultViews = List.of();
  private @Nullable ContentNegotiationManager negotiation;
  private boolean refuseUnacceptable;
  private int order = HIGHEST_PRECEDENCE;

  public ContentNegotiatingViewResolver() {}

  /** Sets the resolvers to ask; by default, all other resolver beans. */
  public void setViewResolvers(List<ViewResolver> resolvers) {
    this.resolvers = List.copyOf(resolvers);
  }

  /** Sets views that are candidates for every name, such as one that writes the model as JSON. */
  public void setDefaultViews(List<View> defaultViews) {
    this.defaultViews = List.copyOf(defaultViews);
  }

  /** Sets how the client's wish is read; by default, as the dispatcher reads it. */
  public void setContentNegotiationManager(ContentNegotiationManager negotiation) {
    this.negotiation = negotiation;
  }

  /** Whether to answer 406 when no view fits, rather than let the next resolver try. */
  public void setUseNotAcceptableStatusCode(boolean use) {
    refuseUnacceptable = use;
  }

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  private void start(Assembly assembly) {
    List<ViewResolver> beans = new ArrayList<>();
    for (ApplicationContext context = assembly.context();
        context != null;
        context = context.getParent()) {
      beans.addAll(context.getBeansOfType(ViewResolver.class).values());
    }
    beans.remove(this);
    if (resolvers.isEmpty()) {
      beans.sort(Comparator.comparingInt(Annotations::orderOf));
      resolvers = beans;
    }
    for (ViewResolver resolver : resolvers) {
      Startable startable = Facets.find(resolver, Startable.class);
      if (startable != null && !beans.contains(resolver)) {
        startable.start(assembly);
      }
    }
  }

  @Override
  public @Nullable View resolveViewName(String viewName, Locale locale) throws Exception {
    Exchange exchange =
        requireNonNull(Exchange.current(), "Views are negotiated only during a request.");
    ContentNegotiationManager manager =
        negotiation != null ? negotiation : exchange.services().negotiation();
    List<MediaType> wanted = wanted(manager, exchange);
    List<String> names = new ArrayList<>(List.of(viewName));
    for (Map.Entry<String, MediaType> format : manager.getMediaTypeMappings().entrySet()) {
      if (format.getValue().isPresentIn(wanted)) {
        names.add(viewName + "." + format.getKey());
      }
    }
    List<View> candidates = new ArrayList<>();
    for (ViewResolver resolver : resolvers) {
      for (String name : names) {
        View view = resolver.resolveViewName(name, locale);
        if (view instanceof SmartView smart && smart.isRedirectView()) {
          return view;
        } else if (view != null) {
          candidates.add(view);
        }
      }
    }
    candidates.addAll(defaultViews);
    for (MediaType type : wanted) {
      for (View view : candidates) {
        String offered = view.getContentType();
        if (offered != null && type.isCompatibleWith(MediaType.parseMediaType(offered))) {
          return view;
        }
      }
    }
    return refuseUnacceptable
        ? (model, request, response) -> response.sendError(HttpServletResponse.SC_NOT_ACCEPTABLE)
        : null;
  }

  private static List<MediaType> wanted(ContentNegotiationManager manager, Exchange exchange) {
    try {
      return exchange.producible().isEmpty()
          ? manager.resolveMediaTypes(exchange.request())
          : exchange.producible();
    } catch (HttpMediaTypeNotAcceptableException unreadable) {
      return List.of();
    }
  }
}
