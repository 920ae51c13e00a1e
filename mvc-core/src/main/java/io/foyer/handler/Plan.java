package io.foyer.handler;

import io.foyer.convert.internal.TextReaders;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.ModelMap;
import io.foyer.dispatch.internal.Endpoint;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Planned;
import io.foyer.dispatch.internal.Suspension;
import io.foyer.handler.advice.ExceptionHandlers;
import io.foyer.handler.advice.ModelPreparation;
import io.foyer.handler.advice.Surroundings;
import io.foyer.handler.argument.Arguments;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Invocation;
import io.foyer.handler.call.ResultWriter;
import io.foyer.handler.result.Results;
import io.foyer.validation.BindingResult;
import io.foyer.validation.Errors;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A handler method, read once into all that a request needs in order to run it. */
final class Plan extends HandlerMethod implements Planned {
  private final Invocation invocation;
  private final ResultWriter result;
  private final Surroundings surroundings;
  private final @Nullable ModelPreparation model;
  private final boolean usesModel;

  Plan(Endpoint endpoint, Surroundings surroundings) {
    super(endpoint.method());
    this.surroundings = surroundings;
    this.invocation =
        Arguments.ofHandler(endpoint.method(), surroundings.setting(), endpoint.patterns());
    this.result = Results.of(endpoint.method(), surroundings.setting());
    if (result.writesBody() && !endpoint.produces().isEmpty()) {
      Results.warnOfUnwritable(endpoint, surroundings.setting().toolkit());
    }
    this.model = surroundings.model();
    this.usesModel = model != null || invocation.showsModel() || !result.writesBody();
    if (model != null) {
      model.warnOfMissingVariables(endpoint, surroundings.setting().toolkit().problems());
    }
  }

  @Override
  public boolean writesBody() {
    return result.writesBody();
  }

  ExceptionHandlers exceptionHandlers() {
    return surroundings.exceptionHandlers();
  }

  /** Runs the method, or on an asynchronous dispatch takes up the result that it left for later. */
  @Nullable ModelAndView run(Exchange exchange) throws Exception {
    Suspension resumed = Suspension.resumedBy(exchange.request());
    Call call;
    if (resumed != null) {
      call = Results.resume(resumed, exchange);
    } else {
      call = new Call(exchange);
      if (usesModel) {
        call.container();
      }
      if (model != null) {
        model.before(call);
      }
      Object value = invocation.invoke(call);
      if (model != null && result.writesBody()) {
        model.after(call, true); // first, or the client's next request could overtake it
      }
      result.write(value, call);
    }
    if (model != null && !exchange.isSuspended()) {
      boolean wroteBody = result.writesBody() && call.isAnswered();
      if (resumed != null || !wroteBody) {
        model.after(call, wroteBody);
      }
    }
    if (!call.isAnswered() && !call.container().isRedirectModelScenario()) {
      describeFormObjects(call);
    }
    return call.modelAndView();
  }

  /** Gives each form object a binding result, through which a view formats its fields. */
  private void describeFormObjects(Call call) throws Exception {
    ModelMap attributes = call.model();
    for (String name : List.copyOf(attributes.keySet())) {
      Object value = attributes.get(name);
      String key = BindingResult.MODEL_KEY_PREFIX + name;
      if (isFormObject(value) && !attributes.containsKey(key)) {
        attributes.put(
            key,
            surroundings
                .setting()
                .binders()
                .create(call.exchange(), value, name)
                .getBindingResult());
      }
    }
  }

  private static boolean isFormObject(@Nullable Object value) {
    return value != null
        && !(value instanceof Collection || value instanceof Map || value instanceof Errors)
        && !value.getClass().isArray()
        && !TextReaders.isSimple(value.getClass());
  }
}
