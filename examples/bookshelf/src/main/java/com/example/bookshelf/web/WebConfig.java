package com.example.bookshelf.web;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.ResourceHandlerRegistry;
import io.foyer.config.ViewResolverRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.dispatch.LocaleResolver;
import io.foyer.http.CacheControl;
import io.foyer.i18n.CookieLocaleResolver;
import io.foyer.i18n.LocaleChangeInterceptor;
import io.foyer.message.MessageSource;
import io.foyer.message.ResourceBundleMessageSource;

/** Views, static files, languages, and which guard stands before which paths. */
@Configuration
public class WebConfig implements WebMvcConfigurer {
  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    LocaleChangeInterceptor language = new LocaleChangeInterceptor();
    language.setParamName("lang");
    language.setHttpMethods("GET");
    language.setIgnoreInvalidLocale(true);
    registry.addInterceptor(language);
    // Login comes first, so that a session that has expired leads to the login page.
    registry.addInterceptor(new LoginInterceptor()).addPathPatterns("/manage/**");
    registry.addInterceptor(csrfGuard()).excludePathPatterns("/error");
  }

  /** As a bean, the guard also adds its token to each {@code <form:form>}. */
  @Bean
  CsrfGuard csrfGuard() {
    return new CsrfGuard();
  }

  @Override
  public void configureViewResolvers(ViewResolverRegistry registry) {
    registry.jsp("/WEB-INF/views/", ".jsp");
  }

  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/static/**")
        .addResourceLocations("/static/")
        .setCacheControl(CacheControl.noCache());
  }

  @Bean
  MessageSource messageSource() {
    ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
    messages.setBasename("messages");
    messages.setFallbackToSystemLocale(false);
    return messages;
  }

  @Bean
  LocaleResolver localeResolver() {
    CookieLocaleResolver resolver = new CookieLocaleResolver("language");
    resolver.setCookieHttpOnly(true);
    return resolver;
  }
}
