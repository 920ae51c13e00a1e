package io.foyer.handler.advice;

import static java.util.Objects.requireNonNull;

import io.foyer.annotation.InitBinder;
import io.foyer.annotation.SessionAttributes;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Sources;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.handler.argument.Arguments;
import io.foyer.handler.call.Binders;
import io.foyer.handler.call.Setting;
import io.foyer.handler.call.Toolkit;
import io.foyer.handler.support.RequestBodyAdvice;
import io.foyer.handler.support.ResponseBodyAdvice;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that runs around one controller's handlers, from the controller itself and from the
 * advice that selects it.
 *
 * @param model null if the controller has no model methods and no session attributes
 */
public record Surroundings(
    Setting setting, @Nullable ModelPreparation model, ExceptionHandlers exceptionHandlers) {

  /** Plans the surroundings of a controller, or with null those of requests that found none. */
  public static Surroundings of(
      @Nullable ControllerClass controller, List<Advice> allAdvice, Toolkit toolkit) {
    List<ControllerClass> advice = new ArrayList<>();
    List<RequestBodyAdvice> requestAdvice = new ArrayList<>();
    List<ResponseBodyAdvice<?>> responseAdvice = new ArrayList<>();
    for (Advice candidate : allAdvice) {
      if (candidate.appliesTo(controller == null ? null : controller.type)) {
        advice.add(candidate.methods);
        if (RequestBodyAdvice.class.isAssignableFrom(candidate.methods.type)
            && candidate.bean() instanceof RequestBodyAdvice onRequest) {
          requestAdvice.add(onRequest);
        }
        if (ResponseBodyAdvice.class.isAssignableFrom(candidate.methods.type)
            && candidate.bean() instanceof ResponseBodyAdvice<?> onResponse) {
          responseAdvice.add(onResponse);
        }
      }
    }
    // On the way in the controller has the last word, and on a failure the first.
    List<ControllerClass> inward = new ArrayList<>(advice);
    List<ControllerClass> outward = new ArrayList<>(advice);
    if (controller != null) {
      inward.add(controller);
      outward.add(0, controller);
    }
    List<HandlerMethod> modelMethods = new ArrayList<>();
    for (ControllerClass owner : inward) {
      modelMethods.addAll(owner.modelMethods);
    }
    SessionAttributes kept =
        controller == null ? null : Annotations.find(controller.type, SessionAttributes.class);
    boolean fillsModel = kept != null || !modelMethods.isEmpty();
    Set<String> keptNames = kept == null ? Set.of() : Set.copyOf(List.of(kept.names()));
    Setting setting =
        new Setting(
            toolkit,
            binders(inward, toolkit),
            fillsModel,
            keptNames,
            requestAdvice,
            responseAdvice);
    return new Surroundings(
        setting,
        fillsModel && controller != null
            ? new ModelPreparation(modelMethods, controller.type, kept, setting)
            : null,
        new ExceptionHandlers(outward, setting));
  }

  private static Binders binders(List<ControllerClass> owners, Toolkit toolkit) {
    List<Binders.Initializer> initializers = new ArrayList<>();
    for (ControllerClass owner : owners) {
      for (HandlerMethod method : owner.initBinders) {
        if (!method.isVoid()) {
          toolkit
              .problems()
              .add(
                  Sources.describe(method.getMethod())
                      + ": an @InitBinder method must return void.");
        }
        List<String> names =
            List.of(requireNonNull(method.getMethodAnnotation(InitBinder.class)).value());
        initializers.add(
            new Binders.Initializer(names, Arguments.ofInitBinder(method, Setting.bare(toolkit))));
      }
    }
    return new Binders(toolkit, initializers);
  }
}
