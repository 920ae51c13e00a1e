package io.foyer.test.context.app;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RestController;

/** A second controller. */
@RestController
public class Door {
  @GetMapping("/door")
  public String door() {
    return "open";
  }
}
