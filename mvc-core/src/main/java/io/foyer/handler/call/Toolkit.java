package io.foyer.handler.call;

import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Sources;
import io.foyer.dispatch.internal.Services;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.handler.support.WebBindingInitializer;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * What the application configured for all of a dispatcher's handler methods.
 *
 * @param validator null if there is no provider and the application chose none
 * @param asyncTimeout in milliseconds; null for the container's
 */
public record Toolkit(
    Services services,
    Problems problems,
    List<HttpMessageConverter<?>> converters,
    List<HandlerMethodArgumentResolver> argumentResolvers,
    List<HandlerMethodReturnValueHandler> resultHandlers,
    @Nullable Validator validator,
    @Nullable MessageCodesResolver messageCodes,
    @Nullable WebBindingInitializer bindingInitializer,
    Executor executor,
    @Nullable Long asyncTimeout) {
  /** The name of a bean that marks a context as a test's excerpt from an application. */
  public static final String PARTIAL = "io.foyer.partial";

  /**
   * Reports what is wrong with a method, and returns the text. In a partial context an omission is
   * only a warning, and the caller plans a failure with that text in its place.
   */
  public String report(Method method, Mistake mistake) {
    String problem = Sources.describe(method) + ": " + mistake.getMessage();
    if (mistake.isOmission() && services.context().containsBean(PARTIAL)) {
      problems.warn(problem);
    } else {
      problems.add(problem);
    }
    return problem;
  }
}
