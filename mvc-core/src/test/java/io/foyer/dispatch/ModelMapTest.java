package io.foyer.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.validation.BindingResult;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ModelMapTest {
  record Order(int id) {}

  record URLRule(int id) {}

  @Test
  void anAttributeWithoutANameIsNamedAfterItsClass() {
    ModelMap model =
        new ModelMap()
            .addAttribute(new Order(1))
            .addAttribute(Set.of(new Order(2)))
            .addAttribute(new int[0])
            .addAttribute(new URLRule(3))
            .addAttribute(List.of());
    assertThat(model.keySet()).containsExactly("order", "orderList", "intList", "URLRule");
  }

  @Test
  void replacingABoundAttributeDropsItsErrors() {
    ExtendedModelMap model = new ExtendedModelMap().addAttribute("order", new Order(1));
    model.put(BindingResult.MODEL_KEY_PREFIX + "order", "errors");
    model.addAttribute("order", new Order(2));
    assertThat(model).containsOnlyKeys("order");
  }
}
