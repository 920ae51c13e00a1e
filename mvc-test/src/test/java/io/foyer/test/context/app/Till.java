package io.foyer.test.context.app;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RestController;

/** A controller that needs a service. */
@RestController
public class Till {
  private final Prices prices;

  public Till(Prices prices) {
    this.prices = prices;
  }

  @GetMapping("/price/{item}")
  public String price(@PathVariable String item) {
    if (item.equals("moon")) {
      throw new UnsupportedOperationException("not for sale");
    }
    return String.valueOf(prices.of(item));
  }
}
