package io.foyer.handler.advice;

import static java.util.Objects.requireNonNull;

import io.foyer.annotation.ModelAttribute;
import io.foyer.annotation.SessionAttributes;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Sources;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.ModelMap;
import io.foyer.dispatch.internal.AttributeNames;
import io.foyer.dispatch.internal.Endpoint;
import io.foyer.dispatch.internal.MatchedPattern;
import io.foyer.handler.argument.Arguments;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Invocation;
import io.foyer.handler.call.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills the model before a handler runs: from the session, then by {@code @ModelAttribute} methods.
 */
public final class ModelPreparation {
  private record Step(Invocation method, ModelAttribute annotation, Set<String> needs) {
    /** The attribute's name, as far as the declaration tells it. */
    String name() {
      return annotation.name().isEmpty()
          ? AttributeNames.of(method.target().getReturnType().getGenericParameterType())
          : annotation.name();
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final @Nullable KeptAttributes kept;

  ModelPreparation(
      List<HandlerMethod> methods,
      Class<?> controller,
      @Nullable SessionAttributes annotation,
      Setting setting) {
    kept = annotation == null ? null : new KeptAttributes(controller, annotation);
    for (HandlerMethod method : methods) {
      ModelAttribute declared = requireNonNull(method.getMethodAnnotation(ModelAttribute.class));
      steps.add(
          new Step(
              Arguments.ofHandler(method, setting, List.of()),
              declared,
              Arguments.modelAttributesOf(method)));
    }
  }

  /** A warning is all: a method is skipped if the session or a redirect brings its attribute. */
  public void warnOfMissingVariables(Endpoint endpoint, Problems problems) {
    for (Step step : steps) {
      for (MatchedPattern pattern : endpoint.patterns()) {
        String missing = step.method().variableMissingFrom(pattern);
        if (missing != null) {
          problems.warn(
              Sources.describe(step.method().target().getMethod())
                  + ": @PathVariable \""
                  + missing
                  + "\" is not in "
                  + pattern.text()
                  + ", so requests for that route will fail. Set required = false, or move the route to another controller.");
        }
      }
    }
  }

  /** Runs each method once the attributes that it takes are there, or nothing else can run. */
  public void before(Call call) throws Exception {
    ModelMap model = call.model();
    if (kept != null) {
      kept.restore(call);
    }
    List<Step> waiting = new ArrayList<>(steps);
    while (!waiting.isEmpty()) {
      int ready = 0;
      while (ready < waiting.size() && !model.keySet().containsAll(waiting.get(ready).needs())) {
        ready++;
      }
      run(waiting.remove(ready % waiting.size()), model, call);
    }
  }

  /**
   * Keeps the session attributes, or drops them if the handler is done with them. A page that may
   * show them is marked as not to be cached.
   */
  public void after(Call call, boolean forBody) {
    if (kept != null) {
      kept.update(call, forBody);
    }
  }

  private static void run(Step step, ModelMap model, Call call) throws Exception {
    String name = step.annotation().name();
    if (!model.containsKey(name)) {
      Object value = step.method().invoke(call);
      if (step.method().target().isVoid()) {
        return;
      }
      boolean undeclared =
          name.isEmpty()
              && value != null
              && step.method().target().getMethod().getReturnType() == Object.class;
      name = undeclared ? AttributeNames.of(requireNonNull(value)) : step.name();
      if (!model.containsKey(name)) {
        model.put(name, value);
      }
    }
    if (!step.annotation().binding()) {
      call.unbind(name);
    }
  }
}
