package io.foyer.config;

import io.foyer.convert.FormatterRegistry;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adjusts a dispatcher. Every bean that implements this interface, in the dispatcher's context or
 * in the root context, is called in bean order once the context has started. What no configurer
 * touches keeps its default.
 */
public interface WebMvcConfigurer {
  /** Adds path prefixes, and chooses what a trailing slash means. */
  default void configurePathMatch(PathMatchConfigurer configurer) {}

  /** Chooses how the media type that a client wants is found. */
  default void configureContentNegotiation(ContentNegotiationConfigurer configurer) {}

  /** Sets the time-out and the executor of asynchronous handlers. */
  default void configureAsyncSupport(AsyncSupportConfigurer configurer) {}

  /** Passes the requests that nothing else handles to the container's default servlet. */
  default void configureDefaultServletHandling(DefaultServletHandlerConfigurer configurer) {}

  /** Adds converters and formatters, which take precedence over the built-in ones. */
  default void addFormatters(FormatterRegistry registry) {}

  /** Adds interceptors around controllers, view controllers and static resources. */
  default void addInterceptors(InterceptorRegistry registry) {}

  /** Serves static files. */
  default void addResourceHandlers(ResourceHandlerRegistry registry) {}

  /** Allows cross-origin requests by path. A handler's {@code @CrossOrigin} adds to these rules. */
  default void addCorsMappings(CorsRegistry registry) {}

  /** Answers paths with a view, a redirect or a status, without a controller. */
  default void addViewControllers(ViewControllerRegistry registry) {}

  /** Adds view resolvers to those that are declared as beans. */
  default void configureViewResolvers(ViewResolverRegistry registry) {}

  /** Adds resolvers for the handler parameters that no built-in rule claims. */
  default void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {}

  /** Adds handlers for the return values that no built-in rule claims. */
  default void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {}

  /** Names the message converters to use. If any configurer adds one, the defaults are left out. */
  default void configureMessageConverters(List<HttpMessageConverter<?>> converters) {}

  /** Changes the list of message converters, which holds the defaults or the configured ones. */
  default void extendMessageConverters(List<HttpMessageConverter<?>> converters) {}

  /**
   * Names the exception resolvers to use. If any configurer adds one, the defaults are left out,
   * and with them {@code @ExceptionHandler}. Resolvers that are beans still apply.
   */
  default void configureHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {}

  /** Changes the list of exception resolvers, which holds the defaults or the configured ones. */
  default void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {}

  /** Returns the validator behind {@code @Valid}, or null. Only one configurer may have one. */
  default @Nullable Validator getValidator() {
    return null;
  }

  /** Returns what makes the codes of binding errors, or null. Only one configurer may have one. */
  default @Nullable MessageCodesResolver getMessageCodesResolver() {
    return null;
  }
}
