package com.example.hello;

import io.foyer.annotation.Controller;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.PathVariable;
import io.foyer.annotation.RequestParam;
import io.foyer.annotation.ResponseBody;
import io.foyer.dispatch.Model;

/** Greets a visitor, as a page or as JSON. */
@Controller
public class HelloController {
  /** The JSON document. */
  public record Greeting(String message) {}

  private final Greetings greetings;

  public HelloController(Greetings greetings) {
    this.greetings = greetings;
  }

  @GetMapping("/")
  public String page(@RequestParam(defaultValue = "world") String name, Model model) {
    model.addAttribute("message", greetings.greet(name));
    return "hello";
  }

  @GetMapping("/greetings/{name}")
  @ResponseBody
  public Greeting json(@PathVariable String name) {
    return new Greeting(greetings.greet(name));
  }
}
