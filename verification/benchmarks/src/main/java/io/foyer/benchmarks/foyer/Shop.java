package io.foyer.benchmarks.foyer;

import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.RestController;
import io.foyer.benchmarks.shop.Item;
import io.foyer.benchmarks.shop.Signup;

/** The four workloads. The controllers for Foyer and for Spring MVC differ only in imports. */
@RestController
public class Shop {
  @GetMapping("/text")
  public String text() {
    return "Hello, World!";
  }

  @GetMapping("/items/{id}")
  public Item item(@PathVariable long id, @RequestParam String name) {
    return new Item(id, name, 1);
  }

  @PostMapping("/items")
  public Item add(@RequestBody Item item) {
    return item.oneMore();
  }

  @PostMapping("/signup")
  public String signUp(Signup form) {
    return form.greeting();
  }
}
