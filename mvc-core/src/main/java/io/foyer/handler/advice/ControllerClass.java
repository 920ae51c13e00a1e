package io.foyer.handler.advice;

import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.InitBinder;
import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.RequestMapping;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Methods;
import io.foyer.dispatch.HandlerMethod;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** A controller or advice class, with its binder, model and exception methods found once. */
public final class ControllerClass {
  final Class<?> type;
  final Supplier<?> beans;
  final List<HandlerMethod> initBinders = new ArrayList<>();
  final List<HandlerMethod> modelMethods = new ArrayList<>();
  final List<HandlerMethod> exceptionMethods = new ArrayList<>();

  public ControllerClass(Class<?> type, Supplier<?> beans) {
    this.type = type;
    this.beans = beans;
    boolean inherits = Methods.hierarchy(type).size() > 1;
    for (Method method : Methods.withStatic(type)) {
      if (!inherits && method.getDeclaredAnnotations().length == 0) {
        continue;
      }
      HandlerMethod candidate = new HandlerMethod(type, beans, method);
      Annotation[] annotations = annotationsOf(method, inherits);
      if (Annotations.find(annotations, InitBinder.class) != null) {
        initBinders.add(candidate);
      }
      if (Annotations.find(annotations, ExceptionHandler.class) != null) {
        exceptionMethods.add(candidate);
      }
      if (Annotations.find(annotations, ModelAttribute.class) != null
          && !candidate.hasMethodAnnotation(RequestMapping.class)) {
        modelMethods.add(candidate);
      }
    }
  }

  private Annotation[] annotationsOf(Method method, boolean inherits) {
    List<Annotation> all = new ArrayList<>();
    for (Method declaration : inherits ? Methods.withOverridden(method, type) : List.of(method)) {
      Collections.addAll(all, declaration.getDeclaredAnnotations());
    }
    return all.toArray(new Annotation[0]);
  }
}
