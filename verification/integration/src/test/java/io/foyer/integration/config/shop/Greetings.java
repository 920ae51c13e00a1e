package io.foyer.integration.config.shop;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.RestController;

/** The one controller of the package that tests scan. */
@RestController
public class Greetings {
  @GetMapping({"/hello", "/hello.do"})
  String hello() {
    return "hello";
  }
}
