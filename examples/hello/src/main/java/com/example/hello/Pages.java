package com.example.hello;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.dispatch.ViewResolver;
import io.foyer.view.InternalResourceViewResolver;

/** Says where the JSP for a view name is. */
@Configuration
public class Pages {
  @Bean
  public ViewResolver viewResolver() {
    return new InternalResourceViewResolver("/WEB-INF/views/", ".jsp");
  }
}
