package io.foyer.benchmarks.spring;

import io.foyer.benchmarks.shop.Item;
import io.foyer.benchmarks.shop.Signup;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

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
