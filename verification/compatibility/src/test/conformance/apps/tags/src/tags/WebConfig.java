package tags;

import java.util.Locale;
import java.util.Properties;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.format.Formatter;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.ViewResolverRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.SimpleMappingExceptionResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.i18n.LocaleChangeInterceptor;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

@Configuration
@EnableWebMvc
@Import({Pages.class, Redirects.class})
public class WebConfig implements WebMvcConfigurer {
  @Override
  public void configureViewResolvers(ViewResolverRegistry registry) {
    registry.jsp("/WEB-INF/views/", ".jsp");
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new LocaleChangeInterceptor());
  }

  @Override
  public void addViewControllers(ViewControllerRegistry registry) {
    registry.addViewController("/plain").setViewName("note");
    registry.addViewController("/note");
    registry.addViewController("/teapot").setStatusCode(HttpStatus.ACCEPTED).setViewName("note");
    registry.addViewController("/moved").setStatusCode(HttpStatus.MOVED_PERMANENTLY).setViewName("redirect:/note");
    registry.addRedirectViewController("/kept", "/note?a=1#top").setKeepQueryParams(true);
    registry.addRedirectViewController("/for-good/{id}", "/note/{id}").setStatusCode(HttpStatus.PERMANENT_REDIRECT);
    registry.addStatusController("/empty", HttpStatus.NO_CONTENT);
  }

  @Override
  public void addFormatters(FormatterRegistry registry) {
    registry.addFormatter(
        new Formatter<Order.Shop>() {
          @Override
          public String print(Order.Shop shop, Locale locale) {
            return "shop-" + shop.getId();
          }

          @Override
          public Order.Shop parse(String text, Locale locale) {
            return new Order.Shop(Integer.parseInt(text.replace("shop-", "")));
          }
        });
  }

  @Bean
  public LocaleResolver localeResolver() {
    CookieLocaleResolver resolver = new CookieLocaleResolver("language");
    resolver.setDefaultLocale(Locale.ENGLISH);
    return resolver;
  }

  @Bean
  public MessageSource messageSource() {
    ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
    messages.setBasename("messages");
    messages.setDefaultEncoding("UTF-8");
    return messages;
  }

  @Bean
  public RequestDataValueProcessor requestDataValueProcessor() {
    return new Token();
  }

  @Bean
  public SimpleMappingExceptionResolver failures() {
    Properties views = new Properties();
    views.put("RuntimeException", "failure");
    views.put("IllegalArgument", "note");
    views.put("java.io.IOException", "redirect:/note");
    SimpleMappingExceptionResolver resolver = new SimpleMappingExceptionResolver();
    resolver.setExceptionMappings(views);
    resolver.setExcludedExceptions(ArithmeticException.class);
    resolver.addStatusCode("failure", 503);
    return resolver;
  }
}
