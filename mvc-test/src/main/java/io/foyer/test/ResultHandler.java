package io.foyer.test;

/** Something to do with a result, such as printing it. */
@FunctionalInterface
public interface ResultHandler {
  void handle(MvcResult result) throws Exception;
}
