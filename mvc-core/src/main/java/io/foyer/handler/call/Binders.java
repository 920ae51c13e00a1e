package io.foyer.handler.call;

import io.foyer.bind.WebDataBinder;
import io.foyer.dispatch.NativeWebRequest;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.handler.support.ServletRequestDataBinder;
import io.foyer.handler.support.WebDataBinderFactory;
import io.foyer.validation.Validator;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets binders up as one controller wants them. */
public final class Binders implements WebDataBinderFactory {
  /** An {@code @InitBinder} method, for the named attributes and parameters or else for all. */
  public record Initializer(List<String> names, Invocation method) {
    boolean appliesTo(String name) {
      return names.isEmpty() || names.contains(name);
    }
  }

  private final Toolkit toolkit;
  private final List<Initializer> initializers;

  public Binders(Toolkit toolkit, List<Initializer> initializers) {
    this.toolkit = toolkit;
    this.initializers = initializers;
  }

  /** Whether application code has a say in how the name is bound, so that no short cut is safe. */
  public boolean customizes(String name) {
    for (Initializer initializer : initializers) {
      if (initializer.appliesTo(name)) {
        return true;
      }
    }
    return toolkit.bindingInitializer() != null;
  }

  @Override
  public WebDataBinder createBinder(
      NativeWebRequest request, @Nullable Object target, String objectName) throws Exception {
    return create(Exchange.of((HttpServletRequest) request.getNativeRequest()), target, objectName);
  }

  public WebDataBinder create(Exchange exchange, @Nullable Object target, String name)
      throws Exception {
    WebDataBinder binder = new ServletRequestDataBinder(target, name);
    binder.setConversionService(toolkit.services().conversionService());
    return setUp(binder, target == null ? null : target.getClass(), exchange);
  }

  /**
   * Gives the binder the shared set-up, then the controller's own.
   *
   * @param targetType null for a binder that only converts
   */
  public WebDataBinder setUp(WebDataBinder binder, @Nullable Class<?> targetType, Exchange exchange)
      throws Exception {
    Validator validator = toolkit.validator();
    if (validator != null && targetType != null && validator.supports(targetType)) {
      binder.setValidator(validator);
    }
    if (toolkit.messageCodes() != null) {
      binder.setMessageCodesResolver(toolkit.messageCodes());
    }
    if (toolkit.bindingInitializer() != null) {
      toolkit.bindingInitializer().initBinder(binder);
    }
    for (Initializer initializer : initializers) {
      if (initializer.appliesTo(binder.getObjectName())) {
        initializer.method().invoke(new Call(exchange).about(binder));
      }
    }
    return binder;
  }
}
