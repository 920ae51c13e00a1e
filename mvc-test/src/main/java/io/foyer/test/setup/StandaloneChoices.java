package io.foyer.test.setup;

import io.foyer.config.AsyncSupportConfigurer;
import io.foyer.config.ContentNegotiationConfigurer;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Passes a standalone test's choices to the dispatcher, as an application's configurer would. */
final class StandaloneChoices implements WebMvcConfigurer {
  final List<Map.Entry<HandlerInterceptor, List<String>>> interceptors = new ArrayList<>();
  List<HttpMessageConverter<?>> converters = List.of();
  List<HandlerMethodArgumentResolver> argumentResolvers = List.of();
  List<HandlerMethodReturnValueHandler> returnValueHandlers = List.of();
  List<HandlerExceptionResolver> exceptionResolvers = List.of();
  @Nullable Validator validator;
  @Nullable Long asyncTimeout;
  @Nullable ContentNegotiationManager negotiation;

  @Override
  public void configureContentNegotiation(ContentNegotiationConfigurer configurer) {
    if (negotiation != null) {
      configurer.strategies(List.of(negotiation));
    }
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    interceptors.forEach(
        mapped -> registry.addInterceptor(mapped.getKey()).addPathPatterns(mapped.getValue()));
  }

  @Override
  public void configureMessageConverters(List<HttpMessageConverter<?>> chosen) {
    chosen.addAll(converters);
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> chosen) {
    chosen.addAll(argumentResolvers);
  }

  @Override
  public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> chosen) {
    chosen.addAll(returnValueHandlers);
  }

  @Override
  public void configureHandlerExceptionResolvers(List<HandlerExceptionResolver> chosen) {
    chosen.addAll(exceptionResolvers);
  }

  @Override
  public @Nullable Validator getValidator() {
    return validator;
  }

  @Override
  public void configureAsyncSupport(AsyncSupportConfigurer configurer) {
    if (asyncTimeout != null) {
      configurer.setDefaultTimeout(asyncTimeout);
    }
  }
}
