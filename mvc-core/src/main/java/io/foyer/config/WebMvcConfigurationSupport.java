package io.foyer.config;

import io.foyer.convert.FormatterRegistry;
import io.foyer.core.internal.Facets;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A base class for configuration that prefers overriding protected methods to implementing {@link
 * WebMvcConfigurer}. Each method means the same as its namesake there, and other configurers still
 * apply.
 */
@EnableWebMvc
public class WebMvcConfigurationSupport {
  static {
    Facets.offer(
        WebMvcConfigurationSupport.class,
        WebMvcConfigurer.class,
        WebMvcConfigurationSupport::asConfigurer);
  }

  /** For subclasses. */
  public WebMvcConfigurationSupport() {}

  /** See {@link WebMvcConfigurer#configurePathMatch}. */
  protected void configurePathMatch(PathMatchConfigurer configurer) {}

  /** See {@link WebMvcConfigurer#configureContentNegotiation}. */
  protected void configureContentNegotiation(ContentNegotiationConfigurer configurer) {}

  /** See {@link WebMvcConfigurer#configureAsyncSupport}. */
  protected void configureAsyncSupport(AsyncSupportConfigurer configurer) {}

  /** See {@link WebMvcConfigurer#configureDefaultServletHandling}. */
  protected void configureDefaultServletHandling(DefaultServletHandlerConfigurer configurer) {}

  /** See {@link WebMvcConfigurer#addFormatters}. */
  protected void addFormatters(FormatterRegistry registry) {}

  /** See {@link WebMvcConfigurer#addInterceptors}. */
  protected void addInterceptors(InterceptorRegistry registry) {}

  /** See {@link WebMvcConfigurer#addResourceHandlers}. */
  protected void addResourceHandlers(ResourceHandlerRegistry registry) {}

  /** See {@link WebMvcConfigurer#addCorsMappings}. */
  protected void addCorsMappings(CorsRegistry registry) {}

  /** See {@link WebMvcConfigurer#addViewControllers}. */
  protected void addViewControllers(ViewControllerRegistry registry) {}

  /** See {@link WebMvcConfigurer#configureViewResolvers}. */
  protected void configureViewResolvers(ViewResolverRegistry registry) {}

  /** See {@link WebMvcConfigurer#addArgumentResolvers}. */
  protected void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {}

  /** See {@link WebMvcConfigurer#addReturnValueHandlers}. */
  protected void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {}

  /** See {@link WebMvcConfigurer#configureMessageConverters}. */
  protected void configureMessageConverters(List<HttpMessageConverter<?>> converters) {}

  /** See {@link WebMvcConfigurer#extendMessageConverters}. */
  protected void extendMessageConverters(List<HttpMessageConverter<?>> converters) {}

  /** See {@link WebMvcConfigurer#configureHandlerExceptionResolvers}. */
  protected void configureHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {}

  /** See {@link WebMvcConfigurer#extendHandlerExceptionResolvers}. */
  protected void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {}

  /** See {@link WebMvcConfigurer#getValidator}. */
  protected @Nullable Validator getValidator() {
    return null;
  }

  /** See {@link WebMvcConfigurer#getMessageCodesResolver}. */
  protected @Nullable MessageCodesResolver getMessageCodesResolver() {
    return null;
  }

  /** Returns a configurer that calls the methods of this object. */
  private WebMvcConfigurer asConfigurer() {
    WebMvcConfigurationSupport support = this;
    return new WebMvcConfigurer() {
      @Override
      public void configurePathMatch(PathMatchConfigurer configurer) {
        support.configurePathMatch(configurer);
      }

      @Override
      public void configureContentNegotiation(ContentNegotiationConfigurer configurer) {
        support.configureContentNegotiation(configurer);
      }

      @Override
      public void configureAsyncSupport(AsyncSupportConfigurer configurer) {
        support.configureAsyncSupport(configurer);
      }

      @Override
      public void configureDefaultServletHandling(DefaultServletHandlerConfigurer configurer) {
        support.configureDefaultServletHandling(configurer);
      }

      @Override
      public void addFormatters(FormatterRegistry registry) {
        support.addFormatters(registry);
      }

      @Override
      public void addInterceptors(InterceptorRegistry registry) {
        support.addInterceptors(registry);
      }

      @Override
      public void addResourceHandlers(ResourceHandlerRegistry registry) {
        support.addResourceHandlers(registry);
      }

      @Override
      public void addCorsMappings(CorsRegistry registry) {
        support.addCorsMappings(registry);
      }

      @Override
      public void addViewControllers(ViewControllerRegistry registry) {
        support.addViewControllers(registry);
      }

      @Override
      public void configureViewResolvers(ViewResolverRegistry registry) {
        support.configureViewResolvers(registry);
      }

      @Override
      public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        support.addArgumentResolvers(resolvers);
      }

      @Override
      public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        support.addReturnValueHandlers(handlers);
      }

      @Override
      public void configureMessageConverters(List<HttpMessageConverter<?>> converters) {
        support.configureMessageConverters(converters);
      }

      @Override
      public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
        support.extendMessageConverters(converters);
      }

      @Override
      public void configureHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        support.configureHandlerExceptionResolvers(resolvers);
      }

      @Override
      public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
        support.extendHandlerExceptionResolvers(resolvers);
      }

      @Override
      public @Nullable Validator getValidator() {
        return support.getValidator();
      }

      @Override
      public @Nullable MessageCodesResolver getMessageCodesResolver() {
        return support.getMessageCodesResolver();
      }
    };
  }
}
