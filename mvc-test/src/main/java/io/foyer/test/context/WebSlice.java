package io.foyer.test.context;

import io.foyer.annotation.Bean;
import io.foyer.annotation.ComponentScan;
import io.foyer.annotation.Controller;
import io.foyer.annotation.ControllerAdvice;
import io.foyer.beans.internal.Container;
import io.foyer.config.EnableWebMvc;
import io.foyer.config.WebMvcConfigurationSupport;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.convert.Converter;
import io.foyer.convert.Formatter;
import io.foyer.convert.GenericConverter;
import io.foyer.core.internal.Annotations;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.LocaleResolver;
import io.foyer.dispatch.ViewResolver;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.message.MessageSource;
import jakarta.servlet.Filter;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.commons.annotation.Testable;

/**
 * The components that a {@link WebMvcTest} loads.
 *
 * @param basePackage where to look for them, or null if the test's configuration does the scanning
 */
record WebSlice(
    List<Class<?>> controllers,
    @Nullable String basePackage,
    List<ComponentScan.Filter> included,
    List<ComponentScan.Filter> excluded) {
  private static final List<Class<?>> WEB_PARTS =
      List.of(
          WebMvcConfigurer.class,
          WebMvcConfigurationSupport.class,
          Filter.class,
          HandlerInterceptor.class,
          Converter.class,
          GenericConverter.class,
          Formatter.class,
          HttpMessageConverter.class,
          HandlerMethodArgumentResolver.class,
          HandlerExceptionResolver.class,
          ViewResolver.class,
          LocaleResolver.class,
          MessageSource.class);

  static WebSlice of(WebMvcTest declared, Class<?> test, boolean scans) {
    List<Class<?>> controllers = List.of(declared.controllers());
    return new WebSlice(
        controllers,
        scans ? BasePackage.of(controllers.isEmpty() ? test : controllers.get(0), test) : null,
        List.of(declared.includeFilters()),
        List.of(declared.excludeFilters()));
  }

  void addTo(Container container) {
    if (basePackage != null && !basePackage.isEmpty()) {
      container.scan(basePackage);
    }
    container.register(controllers.toArray(Class<?>[]::new));
  }

  boolean takes(Class<?> component) {
    if (matches(excluded, component) || belongsToATest(component)) {
      return false;
    } else if (matches(included, component)) {
      return true;
    } else if (Annotations.find(component, Controller.class) != null) {
      return controllers.isEmpty() || controllers.contains(component);
    }
    List<Class<?>> products =
        Stream.of(component.getDeclaredMethods())
            .filter(method -> Annotations.find(method, Bean.class) != null)
            .<Class<?>>map(Method::getReturnType)
            .toList();
    return isWebPart(component)
        || Annotations.find(component, EnableWebMvc.class) != null
        || products.stream().anyMatch(ViewResolver.class::isAssignableFrom)
        || (!products.isEmpty() && products.stream().allMatch(WebSlice::isWebPart));
  }

  private static boolean isWebPart(Class<?> type) {
    return Annotations.find(type, ControllerAdvice.class) != null
        || WEB_PARTS.stream().anyMatch(part -> part.isAssignableFrom(type));
  }

  private static boolean belongsToATest(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer != null
        && (belongsToATest(outer)
            || Annotations.find(outer, ExtendWith.class) != null
            || Stream.of(outer.getDeclaredMethods())
                .anyMatch(method -> Annotations.find(method, Testable.class) != null));
  }

  private static boolean matches(List<ComponentScan.Filter> filters, Class<?> type) {
    return filters.stream()
        .anyMatch(
            filter -> {
              Stream<Class<?>> subjects =
                  Stream.concat(Stream.of(filter.value()), Stream.of(filter.classes()));
              return switch (filter.type()) {
                case REGEX -> Stream.of(filter.pattern()).anyMatch(type.getName()::matches);
                case ASSIGNABLE_TYPE ->
                    subjects.anyMatch(subject -> subject.isAssignableFrom(type));
                case ANNOTATION ->
                    subjects.anyMatch(
                        subject ->
                            Annotations.find(type, subject.asSubclass(Annotation.class)) != null);
              };
            });
  }
}
