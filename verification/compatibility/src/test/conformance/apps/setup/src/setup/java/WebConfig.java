package setup.java;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.AsyncSupportConfigurer;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.ViewResolverRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import setup.Named;
import setup.Stamp;
import setup.Tenant;
import setup.web.Api;

@Configuration
@Import(Api.class)
public class WebConfig extends WebMvcConfigurationSupport {
  @Override
  protected void configurePathMatch(PathMatchConfigurer paths) {
    paths.addPathPrefix("/v1", type -> type == Api.class);
  }

  @Override
  protected void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
    negotiation.favorParameter(true).ignoreAcceptHeader(true).defaultContentType(MediaType.TEXT_PLAIN);
  }

  @Override
  protected void configureAsyncSupport(AsyncSupportConfigurer async) {
    async.setDefaultTimeout(100);
  }

  @Override
  protected void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(new Tenant.Resolver());
  }

  @Override
  protected void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new Stamp("late")).order(1);
    registry.addInterceptor(new Stamp("early")).excludePathPatterns("/static/**");
  }

  @Override
  protected void addCorsMappings(CorsRegistry registry) {
    registry.addMapping("/**").allowedOriginPatterns("https://*.shop.example").allowCredentials(true);
  }

  @Override
  protected void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/static/**", "/note.txt")
        .addResourceLocations("/assets/", "classpath:/files/")
        .setCacheControl(CacheControl.maxAge(Duration.ofHours(1)));
  }

  @Override
  protected void addViewControllers(ViewControllerRegistry registry) {
    registry.addViewController("/about");
    registry.addViewController("/").setViewName("page");
    registry.addViewController("/teapot").setStatusCode(HttpStatus.ACCEPTED).setViewName("page");
    registry.addViewController("/empty").setStatusCode(HttpStatus.NO_CONTENT);
    registry.addRedirectViewController("/old", "/new").setKeepQueryParams(true);
  }

  @Override
  protected void configureViewResolvers(ViewResolverRegistry registry) {
    registry.jsp("/WEB-INF/views/", ".jsp").attributes(Map.of("note", "static"));
  }

  @Bean
  MappedInterceptor bean() {
    return new MappedInterceptor(new String[] {"/**"}, new Stamp("bean"));
  }

  @Bean("/named")
  Named named() {
    return new Named();
  }

  @Bean
  SimpleUrlHandlerMapping declared() {
    return new SimpleUrlHandlerMapping(Map.of("/declared", new Named()), 5);
  }
}
