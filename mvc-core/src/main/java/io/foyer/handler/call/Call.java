package io.foyer.handler.call;

import static java.util.Objects.requireNonNull;

import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.ModelMap;
import io.foyer.dispatch.View;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.handler.support.ModelAndViewContainer;
import io.foyer.validation.BindingResult;
import io.foyer.view.RedirectAttributes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one call of a handler or exception method. Its model exists only once asked for. */
public final class Call {
  private final Exchange exchange;
  private @Nullable ModelAndViewContainer container;
  private @Nullable Object subject;
  private @Nullable BindingResult lastResult;
  private List<String> unbound = List.of();
  private boolean responseTaken;
  private boolean answered;

  public Call(Exchange exchange) {
    this.exchange = exchange;
  }

  /** Continues a call on a later dispatch, or starts one with a model of the caller's choice. */
  public Call(Exchange exchange, @Nullable ModelAndViewContainer container) {
    this.exchange = exchange;
    this.container = container;
  }

  public Exchange exchange() {
    return exchange;
  }

  public HttpServletRequest request() {
    return exchange.request();
  }

  public HttpServletResponse response() {
    return exchange.response();
  }

  public boolean hasModel() {
    return container != null;
  }

  /** The model and view. A new model starts with the flash attributes. */
  public ModelAndViewContainer container() {
    if (container == null) {
      container = new ModelAndViewContainer().addAllAttributes(exchange.inputFlash());
    }
    return container;
  }

  public ModelMap model() {
    return container().getDefaultModel();
  }

  /** What the running method is about: a binder to set up, or an exception to handle. */
  public Object subject() {
    return requireNonNull(subject);
  }

  public Call about(Object newSubject) {
    subject = newSubject;
    return this;
  }

  /** The result of binding or validating the argument that was read last. */
  public @Nullable BindingResult lastResult() {
    return lastResult;
  }

  public void lastResult(BindingResult result) {
    lastResult = result;
  }

  /** Shields a model attribute from binding for the rest of this call. */
  public void unbind(String name) {
    unbound = new ArrayList<>(unbound);
    unbound.add(name);
  }

  public boolean isUnbound(String name) {
    return unbound.contains(name);
  }

  /** Notes that the method has the response or has set its status, so that null means no view. */
  public void takeResponse() {
    responseTaken = true;
  }

  public boolean isResponseTaken() {
    return responseTaken
        || exchange.isNotModified()
        || (container != null && container.isRequestHandled());
  }

  /** Notes that no view follows. */
  public void answered() {
    answered = true;
  }

  public boolean isAnswered() {
    return answered;
  }

  /** What to render, or null if the request is answered. */
  public @Nullable ModelAndView modelAndView() {
    if (answered) {
      return null;
    }
    ModelAndViewContainer filled = container();
    ModelAndView result =
        new ModelAndView(filled.getViewName(), filled.getModel(), filled.getStatus());
    if (filled.getView() instanceof View view) {
      result.setView(view);
    }
    passOnFlash();
    return result;
  }

  /** Hands the flash attributes to the exchange, if the handler redirects and has set any. */
  public void passOnFlash() {
    if (container != null && container.getModel() instanceof RedirectAttributes attributes) {
      exchange.outputFlash().putAll(attributes.getFlashAttributes());
    }
  }
}
