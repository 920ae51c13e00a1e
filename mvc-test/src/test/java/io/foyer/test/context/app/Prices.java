package io.foyer.test.context.app;

import io.foyer.annotation.Service;

/** The service that tests replace. */
@Service
public class Prices {
  public int of(String item) {
    return item.length();
  }
}
