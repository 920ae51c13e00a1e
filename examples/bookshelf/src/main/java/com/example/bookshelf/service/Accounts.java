package com.example.bookshelf.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.annotation.Service;
import io.foyer.annotation.Value;
import java.security.MessageDigest;

/** Knows one account, which the login page shows to all. Put your users and their hashes here. */
@Service
public class Accounts {
  /** A name and its password. */
  public record Login(String name, String password) {}

  private final Login demo;

  public Accounts(
      @Value("${bookshelf.demo.user}") String name,
      @Value("${bookshelf.demo.password}") String password) {
    this.demo = new Login(name, password);
  }

  public Login demo() {
    return demo;
  }

  public boolean accepts(String name, String password) {
    return MessageDigest.isEqual(password.getBytes(UTF_8), demo.password().getBytes(UTF_8))
        && name.equals(demo.name());
  }
}
