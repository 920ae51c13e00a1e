package io.foyer.config.xml;

import io.foyer.beans.xml.XmlElement;
import io.foyer.config.CorsRegistration;
import io.foyer.config.RedirectViewControllerRegistration;
import io.foyer.config.ResourceHandlerRegistration;
import io.foyer.config.ResourceHandlerRegistry;
import io.foyer.config.ViewControllerRegistration;
import io.foyer.config.internal.ModelPart;
import io.foyer.config.internal.MvcModel;
import io.foyer.core.internal.Mistake;
import io.foyer.http.CacheControl;
import io.foyer.http.HttpStatusCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the elements that say what happens under a path: files, views, redirects and CORS. */
final class PathElements {
  private PathElements() {}

  static BiConsumer<MvcModel, ModelPart> resources(XmlElement element) {
    String mapping = element.required("mapping");
    String[] locations = split(element.required("location"));
    Long period = number(element, "cache-period");
    Long order = number(element, "order");
    List<CacheControl> cacheControls = new ArrayList<>();
    for (XmlElement child : element.children("cache-control")) {
      cacheControls.add(cacheControl(child));
    }
    return (model, part) -> {
      ResourceHandlerRegistry registry = model.resources.get(0);
      if (order != null || registry.hasMappingForPattern(mapping)) {
        registry = new ResourceHandlerRegistry();
        model.resources.add(order == null ? registry : registry.setOrder(order.intValue()));
      }
      ResourceHandlerRegistration files =
          registry.addResourceHandler(mapping).addResourceLocations(locations);
      if (period != null) {
        files.setCachePeriod((int) Math.min(period, Integer.MAX_VALUE));
      }
      cacheControls.forEach(files::setCacheControl);
    };
  }

  private static CacheControl cacheControl(XmlElement element) {
    Long maxAge = number(element, "max-age");
    CacheControl control =
        maxAge == null ? CacheControl.empty() : CacheControl.maxAge(maxAge, TimeUnit.SECONDS);
    if (element.flag("no-store", false)) {
      control = CacheControl.noStore();
    }
    if (element.flag("no-cache", false)) {
      control = CacheControl.noCache();
    }
    control = element.flag("must-revalidate", false) ? control.mustRevalidate() : control;
    control = element.flag("no-transform", false) ? control.noTransform() : control;
    control = element.flag("cache-public", false) ? control.cachePublic() : control;
    control = element.flag("cache-private", false) ? control.cachePrivate() : control;
    control = element.flag("proxy-revalidate", false) ? control.proxyRevalidate() : control;
    Long shared = number(element, "s-maxage");
    control = shared == null ? control : control.sMaxAge(shared, TimeUnit.SECONDS);
    Long ifError = number(element, "stale-if-error");
    control = ifError == null ? control : control.staleIfError(ifError, TimeUnit.SECONDS);
    Long revalidating = number(element, "stale-while-revalidate");
    return revalidating == null
        ? control
        : control.staleWhileRevalidate(revalidating, TimeUnit.SECONDS);
  }

  static BiConsumer<MvcModel, ModelPart> defaultServletHandler(XmlElement element) {
    String name = element.attribute("default-servlet-name");
    return (model, part) -> model.defaultServlet.enable(name);
  }

  static BiConsumer<MvcModel, ModelPart> viewController(XmlElement element) {
    String path = element.required("path");
    String viewName = element.attribute("view-name");
    HttpStatusCode status = status(element);
    return (model, part) -> {
      ViewControllerRegistration controller = model.viewControllers.addViewController(path);
      if (status != null) {
        controller.setStatusCode(status);
      }
      if (viewName != null) {
        controller.setViewName(viewName);
      }
    };
  }

  static BiConsumer<MvcModel, ModelPart> redirectViewController(XmlElement element) {
    String path = element.required("path");
    String url = element.required("redirect-url");
    HttpStatusCode status = status(element);
    boolean contextRelative = element.flag("context-relative", true);
    boolean keepsQuery = element.flag("keep-query-params", false);
    return (model, part) -> {
      RedirectViewControllerRegistration redirect =
          model
              .viewControllers
              .addRedirectViewController(path, url)
              .setContextRelative(contextRelative)
              .setKeepQueryParams(keepsQuery);
      if (status != null) {
        redirect.setStatusCode(status);
      }
    };
  }

  static BiConsumer<MvcModel, ModelPart> statusController(XmlElement element) {
    String path = element.required("path");
    element.required("status-code");
    HttpStatusCode status = Objects.requireNonNull(status(element));
    return (model, part) -> model.viewControllers.addStatusController(path, status);
  }

  static BiConsumer<MvcModel, ModelPart> cors(XmlElement element) {
    List<XmlElement> mappings = element.children("mapping");
    BiConsumer<MvcModel, ModelPart> steps =
        mappings.isEmpty() ? (model, part) -> model.cors.addMapping("/**") : (model, part) -> {};
    for (XmlElement mapping : mappings) {
      steps = steps.andThen(corsMapping(mapping));
    }
    return steps;
  }

  private static BiConsumer<MvcModel, ModelPart> corsMapping(XmlElement element) {
    String path = element.required("path");
    String origins = element.attribute("allowed-origins");
    String patterns = element.attribute("allowed-origin-patterns");
    String methods = element.attribute("allowed-methods");
    String headers = element.attribute("allowed-headers");
    String exposed = element.attribute("exposed-headers");
    boolean credentials = element.flag("allow-credentials", false);
    Long maxAge = number(element, "max-age");
    return (model, part) -> {
      CorsRegistration rule = model.cors.addMapping(path);
      ifGiven(origins, rule::allowedOrigins);
      ifGiven(patterns, rule::allowedOriginPatterns);
      ifGiven(methods, rule::allowedMethods);
      ifGiven(headers, rule::allowedHeaders);
      ifGiven(exposed, rule::exposedHeaders);
      if (credentials) {
        rule.allowCredentials(true);
      }
      if (maxAge != null) {
        rule.maxAge(maxAge);
      }
    };
  }

  private static void ifGiven(@Nullable String list, Consumer<String[]> setter) {
    if (list != null) {
      setter.accept(split(list));
    }
  }

  private static String[] split(String list) {
    return list.strip().split("\\s*,\\s*");
  }

  private static @Nullable HttpStatusCode status(XmlElement element) {
    Long code = number(element, "status-code");
    if (code != null && (code < 100 || code > 999)) {
      throw new Mistake("status-code is " + code + ", but must have three digits.");
    }
    return code == null ? null : HttpStatusCode.valueOf(code.intValue());
  }

  static @Nullable Long number(XmlElement element, String attribute) {
    String text = element.attribute(attribute);
    try {
      return text == null ? null : Long.valueOf(text.strip());
    } catch (NumberFormatException notANumber) {
      throw new Mistake(attribute + " is \"" + text + "\", but must be a whole number.");
    }
  }
}
