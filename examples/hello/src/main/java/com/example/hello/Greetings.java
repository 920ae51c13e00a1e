package com.example.hello;

import io.foyer.annotation.Service;

/** Decides what to say. */
@Service
public class Greetings {
  public String greet(String name) {
    return "Hello, " + name + "!";
  }
}
