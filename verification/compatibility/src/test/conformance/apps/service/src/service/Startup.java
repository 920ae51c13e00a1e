package service;

import java.util.*;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer;

public class Startup extends AbstractAnnotationConfigDispatcherServletInitializer {
  @Configuration
  @EnableWebMvc
  @ComponentScan
  static class Config implements WebMvcConfigurer {
    @Bean
    MessageSource messageSource() {
      ResourceBundleMessageSource source = new ResourceBundleMessageSource();
      source.setBasename("messages");
      return source;
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
      registry.addConverter(String.class, Values.Level.class, text -> Values.Level.valueOf(text.toUpperCase()));
    }
  }

  @Override
  protected Class<?>[] getRootConfigClasses() {
    return null;
  }

  @Override
  protected Class<?>[] getServletConfigClasses() {
    return new Class<?>[] {Config.class};
  }

  @Override
  protected void customizeRegistration(jakarta.servlet.ServletRegistration.Dynamic registration) {
    registration.setMultipartConfig(new jakarta.servlet.MultipartConfigElement(""));
  }

  @Override
  protected String[] getServletMappings() {
    return new String[] {"/"};
  }
}
