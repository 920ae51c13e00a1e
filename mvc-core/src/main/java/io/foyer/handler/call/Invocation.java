package io.foyer.handler.call;

import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.internal.MatchedPattern;
import io.foyer.validation.internal.MethodConstraints;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method with a reader for each of its parameters. */
public final class Invocation {
  private final HandlerMethod target;
  private final Method method;
  private final ArgumentReader[] readers;
  private final @Nullable MethodConstraints constraints;

  public Invocation(
      HandlerMethod target, List<ArgumentReader> readers, @Nullable MethodConstraints constraints) {
    this.target = target;
    this.method = target.getMethod();
    this.readers = readers.toArray(new ArgumentReader[0]);
    this.constraints = constraints;
  }

  public HandlerMethod target() {
    return target;
  }

  public boolean showsModel() {
    for (ArgumentReader reader : readers) {
      if (reader.showsModel()) {
        return true;
      }
    }
    return false;
  }

  /** Reads the arguments and calls the method. What the method throws is thrown as it is. */
  public @Nullable Object invoke(Call call) throws Exception {
    Object bean = target.getBean();
    @Nullable Object[] arguments = new Object[readers.length];
    for (int i = 0; i < readers.length; i++) {
      arguments[i] = readers[i].read(call);
    }
    if (constraints != null) {
      constraints.checkArguments(bean, arguments);
    }
    Object result;
    try {
      result = method.invoke(bean, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception thrown ? thrown : e;
    }
    if (constraints != null) {
      constraints.checkResult(bean, result);
    }
    return result;
  }

  /** A path variable that the method needs and the pattern lacks, if there is one. */
  public @Nullable String variableMissingFrom(MatchedPattern pattern) {
    for (ArgumentReader reader : readers) {
      String needed = reader.neededPathVariable();
      if (needed != null && !pattern.variableNames().contains(needed)) {
        return needed;
      }
    }
    return null;
  }
}
