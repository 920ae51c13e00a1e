package io.foyer.config.xml;

import io.foyer.beans.internal.Definition;
import io.foyer.beans.xml.XmlBeans;
import io.foyer.beans.xml.XmlElement;
import io.foyer.config.internal.ModelPart;
import io.foyer.config.internal.MvcModel;
import io.foyer.convert.ConversionService;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.View;
import io.foyer.dispatch.ViewResolver;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import io.foyer.view.BeanNameViewResolver;
import io.foyer.view.InternalResourceViewResolver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;

/**
 * Reads one of the elements that refer to beans or hold them, and collects those beans' recipes.
 */
final class MvcElements {
  final Map<String, Object> recipes = new LinkedHashMap<>();
  private final XmlBeans beans;
  private BiConsumer<MvcModel, ModelPart> steps = (model, part) -> {};

  MvcElements(XmlBeans beans) {
    this.beans = beans;
  }

  BiConsumer<MvcModel, ModelPart> annotationDriven(XmlElement element) {
    choose(element, "conversion-service", ConversionService.class);
    choose(element, "validator", Validator.class);
    choose(element, "content-negotiation-manager", ContentNegotiationManager.class);
    choose(element, "message-codes-resolver", MessageCodesResolver.class);
    always(element, "enable-matrix-variables", true, "Matrix variables are always read.");
    always(
        element,
        "ignore-default-model-on-redirect",
        true,
        "Only RedirectAttributes reach a redirect.");
    for (XmlElement child : element.children()) {
      switch (child.name()) {
        case "message-converters" -> messageConverters(child);
        case "argument-resolvers" -> {
          String key = hold(child);
          then(
              (model, part) ->
                  model.argumentResolvers.addAll(
                      part.beans(key, HandlerMethodArgumentResolver.class)));
        }
        case "return-value-handlers" -> {
          String key = hold(child);
          then(
              (model, part) ->
                  model.returnValueHandlers.addAll(
                      part.beans(key, HandlerMethodReturnValueHandler.class)));
        }
        case "async-support" -> asyncSupport(child);
        case "path-matching" -> pathMatching(child);
        default -> child.unsupported();
      }
    }
    return steps;
  }

  private void messageConverters(XmlElement element) {
    boolean withDefaults = element.flag("register-defaults", true);
    String key = hold(element);
    then(
        (model, part) -> {
          for (HttpMessageConverter<?> converter : part.beans(key, HttpMessageConverter.class)) {
            (withDefaults ? model.firstConverters : model.converters).add(converter);
          }
        });
  }

  private void asyncSupport(XmlElement element) {
    Long timeout = PathElements.number(element, "default-timeout");
    refer(element, "task-executor");
    then(
        (model, part) -> {
          Executor executor = part.bean("task-executor", Executor.class);
          if (executor != null) {
            model.async.setTaskExecutor(executor);
          }
          if (timeout != null) {
            model.async.setDefaultTimeout(timeout);
          }
        });
  }

  private void pathMatching(XmlElement element) {
    boolean trailingSlash = element.flag("trailing-slash", false);
    boolean suffixPattern = element.flag("suffix-pattern", false);
    then(
        (model, part) ->
            model
                .paths
                .setUseTrailingSlashMatch(trailingSlash)
                .setUseSuffixPatternMatch(suffixPattern));
  }

  BiConsumer<MvcModel, ModelPart> viewResolvers(XmlElement element) {
    Long order = PathElements.number(element, "order");
    if (order != null) {
      then((model, part) -> model.viewResolvers.order(order.intValue()));
    }
    List<Object> resolvers = new ArrayList<>();
    for (XmlElement child : element.children()) {
      switch (child.name()) {
        case "jsp" -> resolvers.add(jsp(child));
        case "bean-name" -> resolvers.add(new BeanNameViewResolver());
        case "content-negotiation" -> contentNegotiation(child);
        default -> resolvers.add(beans.value(child));
      }
    }
    recipes.put("view-resolvers", resolvers);
    then(
        (model, part) ->
            part.beans("view-resolvers", ViewResolver.class)
                .forEach(model.viewResolvers::viewResolver));
    return steps;
  }

  private static Definition jsp(XmlElement element) {
    Definition resolver =
        new Definition(InternalResourceViewResolver.class, element.place())
            .property("prefix", "/WEB-INF/")
            .property("suffix", ".jsp");
    Map.of(
            "prefix",
            "prefix",
            "suffix",
            "suffix",
            "view-class",
            "viewClass",
            "view-names",
            "viewNames",
            "cache-views",
            "cache")
        .forEach(
            (attribute, property) -> {
              String value = element.attribute(attribute);
              if (value != null) {
                resolver.property(property, value);
              }
            });
    return resolver;
  }

  private void contentNegotiation(XmlElement element) {
    boolean refuse = element.flag("use-not-acceptable", false);
    for (XmlElement views : element.children("default-views")) {
      hold(views);
    }
    then(
        (model, part) ->
            model.viewResolvers.enableContentNegotiation(
                refuse, part.beans("default-views", View.class).toArray(new View[0])));
  }

  private void then(BiConsumer<MvcModel, ModelPart> step) {
    steps = steps.andThen(step);
  }

  private <T> void choose(XmlElement element, String attribute, Class<T> type) {
    refer(element, attribute);
    then((model, part) -> model.choose(type, part.bean(attribute, type)));
  }

  private void refer(XmlElement element, String attribute) {
    String name = element.attribute(attribute);
    if (name != null) {
      recipes.put(attribute, beans.ref(name));
    }
  }

  /** Collects the beans within an element, and returns the key that they are found under. */
  private String hold(XmlElement element) {
    List<Object> held = new ArrayList<>();
    for (XmlElement child : element.children()) {
      held.add(beans.value(child));
    }
    if (recipes.put(element.name(), held) != null) {
      element.problem("<mvc:" + element.name() + "> appears twice. Merge the two.");
    }
    return element.name();
  }

  private static void always(XmlElement element, String attribute, boolean value, String reason) {
    if (element.flag(attribute, value) != value) {
      element.problem(attribute + " cannot be " + !value + ". " + reason);
    }
  }
}
