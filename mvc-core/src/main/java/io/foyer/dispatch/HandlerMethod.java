package io.foyer.dispatch;

import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An annotated method with its bean: the handler that interceptors and resolvers see. */
public class HandlerMethod {
  private final Method method;
  private final Class<?> beanType;
  private final Supplier<?> beans;

  public HandlerMethod(Object bean, Method method) {
    this(bean.getClass(), () -> bean, method);
  }

  /** For a bean that is looked up when it is needed, because it may differ between requests. */
  public HandlerMethod(Class<?> beanType, Supplier<?> beans, Method method) {
    this.method = method;
    this.beanType = beanType;
    this.beans = beans;
  }

  protected HandlerMethod(HandlerMethod original) {
    this(original.beanType, original.beans, original.method);
  }

  public Object getBean() {
    return beans.get();
  }

  public Class<?> getBeanType() {
    return beanType;
  }

  public Method getMethod() {
    return method;
  }

  public MethodParameter[] getMethodParameters() {
    MethodParameter[] parameters = new MethodParameter[method.getParameterCount()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = new MethodParameter(method, i).withContainingClass(beanType);
    }
    return parameters;
  }

  public MethodParameter getReturnType() {
    return new MethodParameter(method, -1).withContainingClass(beanType);
  }

  public boolean isVoid() {
    return method.getReturnType() == void.class;
  }

  /** Also looks at the methods that this one overrides, and inside composed annotations. */
  public <A extends Annotation> @Nullable A getMethodAnnotation(Class<A> type) {
    return Annotations.find(method, beanType, type);
  }

  public boolean hasMethodAnnotation(Class<? extends Annotation> type) {
    return getMethodAnnotation(type) != null;
  }

  public String getShortLogMessage() {
    return beanType.getName()
        + "#"
        + method.getName()
        + "["
        + method.getParameterCount()
        + " args]";
  }

  @Override
  public String toString() {
    StringJoiner text =
        new StringJoiner(", ", beanType.getName() + "#" + method.getName() + "(", ")");
    for (Class<?> parameter : method.getParameterTypes()) {
      text.add(parameter.getSimpleName());
    }
    return text.toString();
  }
}
