package io.foyer.handler.support;

/** {@link RequestBodyAdvice} as a base class. */
public abstract class RequestBodyAdviceAdapter implements RequestBodyAdvice {
  protected RequestBodyAdviceAdapter() {}
}
