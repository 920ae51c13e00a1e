package io.foyer.beans;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Qualifier;
import org.junit.jupiter.api.Test;

class FactoryInjectionTest {
  record Mint(String coin) implements FactoryBean<String> {
    @Override
    public String getObject() {
      return coin;
    }

    @Override
    public Class<?> getObjectType() {
      return String.class;
    }
  }

  static class Mints {
    @Bean
    Mint gold() {
      return new Mint("ducat");
    }

    @Bean
    Mint silver() {
      return new Mint("thaler");
    }
  }

  static class Treasury {
    @Autowired Mint gold;
    @Autowired String silver;

    @Autowired
    @Qualifier("&silver")
    Mint other;
  }

  @Test
  void whoeverAsksForAFactoryGetsItAndNotItsProduct() {
    try (var context = new AnnotationConfigApplicationContext(Mints.class, Treasury.class)) {
      Treasury treasury = context.getBean(Treasury.class);

      assertThat(treasury.gold).isSameAs(context.getBean("&gold"));
      assertThat(treasury.other).isSameAs(context.getBean("&silver"));
      assertThat(treasury.silver).isEqualTo("thaler");
    }
  }
}
