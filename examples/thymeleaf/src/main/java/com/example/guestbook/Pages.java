package com.example.guestbook;

import io.foyer.annotation.Bean;
import io.foyer.annotation.Configuration;
import io.foyer.message.MessageSource;
import io.foyer.message.ResourceBundleMessageSource;
import io.foyer.thymeleaf.ThymeleafViewResolver;

/** Says where the templates and their messages are. */
@Configuration
class Pages {
  @Bean
  ThymeleafViewResolver views() {
    return new ThymeleafViewResolver("/WEB-INF/templates/", ".html");
  }

  @Bean
  MessageSource messageSource() {
    ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
    messages.setBasename("messages");
    return messages;
  }
}
