package io.foyer.benchmarks.shop;

/** The JSON of the workloads. */
public record Item(long id, String name, int quantity) {
  public Item oneMore() {
    return new Item(id, name, quantity + 1);
  }
}
