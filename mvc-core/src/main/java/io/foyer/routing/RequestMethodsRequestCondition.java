package io.foyer.routing;

import io.foyer.annotation.RequestMethod;
import java.util.EnumSet;
import java.util.Set;

/** The HTTP methods that a mapping names. */
public final class RequestMethodsRequestCondition {
  private final int verbs;

  RequestMethodsRequestCondition(int verbs) {
    this.verbs = verbs;
  }

  /** Returns the methods; none means that the mapping takes any. */
  public Set<RequestMethod> getMethods() {
    Set<RequestMethod> methods = EnumSet.noneOf(RequestMethod.class);
    for (String name : Verbs.names(verbs)) {
      methods.add(RequestMethod.valueOf(name));
    }
    return methods;
  }

  @Override
  public String toString() {
    return Verbs.names(verbs).toString();
  }
}
