package io.foyer.handler.advice;

import static java.util.Objects.requireNonNull;

import io.foyer.annotation.ExceptionHandler;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Sources;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.handler.argument.Arguments;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Causes;
import io.foyer.handler.call.Invocation;
import io.foyer.handler.call.ResultWriter;
import io.foyer.handler.call.Setting;
import io.foyer.handler.result.Results;
import io.foyer.handler.support.ModelAndViewContainer;
import io.foyer.http.InvalidMediaTypeException;
import io.foyer.http.MediaType;
import io.foyer.http.ResponseStatusException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The {@code @ExceptionHandler} methods that stand behind a controller. The first class that has a
 * method for the exception, or else for one of its causes, handles it with its closest one.
 */
public final class ExceptionHandlers {
  private static final Logger log = LoggerFactory.getLogger(ExceptionHandlers.class);

  private record Entry(
      Class<?> exception, MediaType produces, Invocation method, ResultWriter result) {}

  private final List<List<Entry>> byClass = new ArrayList<>();

  ExceptionHandlers(List<ControllerClass> owners, Setting setting) {
    for (ControllerClass owner : owners) {
      List<Entry> entries = new ArrayList<>();
      for (HandlerMethod method : owner.exceptionMethods) {
        try {
          plan(method, setting, entries);
        } catch (Mistake | InvalidMediaTypeException mistake) {
          setting
              .toolkit()
              .problems()
              .add(Sources.describe(method.getMethod()) + ": " + mistake.getMessage());
        }
      }
      byClass.add(entries);
    }
  }

  /** What to render; an empty result if the response is written; null if no method handles it. */
  public @Nullable ModelAndView handle(Exception exception, Exchange exchange) {
    Entry entry = find(exception, exchange);
    if (entry == null) {
      return null;
    }
    if (!entry.produces().equals(MediaType.ALL)) {
      exchange.producible(List.of(entry.produces()));
    }
    Call call = new Call(exchange, new ModelAndViewContainer()).about(exception);
    try {
      entry.result().write(entry.method().invoke(call), call);
    } catch (Exception e) {
      if (!Causes.of(exception).contains(e)) { // rethrowing is the way to decline
        log.warn("The exception handler {} failed", entry.method().target(), e);
      }
      return null;
    }
    ModelAndView result = call.modelAndView();
    return result != null ? result : new ModelAndView();
  }

  private @Nullable Entry find(Exception exception, Exchange exchange) {
    List<MediaType> acceptable;
    try {
      acceptable = exchange.acceptable();
    } catch (HttpMediaTypeNotAcceptableException | ResponseStatusException malformed) {
      acceptable = List.of(MediaType.ALL);
    }
    for (List<Entry> entries : byClass) {
      for (MediaType accepted : acceptable) {
        for (Throwable cause : Causes.of(exception)) {
          Entry closest = closest(entries, cause, accepted);
          if (closest != null) {
            return closest;
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Entry closest(
      List<Entry> entries, Throwable exception, MediaType accepted) {
    Entry best = null;
    for (Entry entry : entries) {
      if (entry.exception().isInstance(exception)
          && entry.produces().isCompatibleWith(accepted)
          && (best == null || isCloser(entry, best, accepted))) {
        best = entry;
      }
    }
    return best;
  }

  private static boolean isCloser(Entry entry, Entry best, MediaType accepted) {
    if (entry.exception() != best.exception()) {
      return best.exception().isAssignableFrom(entry.exception());
    }
    return !best.produces().equalsTypeAndSubtype(accepted)
        && (entry.produces().equalsTypeAndSubtype(accepted)
            || entry.produces().isMoreSpecific(best.produces()));
  }

  private static void plan(HandlerMethod method, Setting setting, List<Entry> entries) {
    ExceptionHandler annotation =
        requireNonNull(method.getMethodAnnotation(ExceptionHandler.class));
    List<Class<?>> taken = new ArrayList<>();
    for (MethodParameter parameter : method.getMethodParameters()) {
      if (Throwable.class.isAssignableFrom(parameter.getParameterType())) {
        taken.add(parameter.getParameterType());
      }
    }
    List<Class<?>> exceptions =
        annotation.value().length > 0 ? List.<Class<?>>of(annotation.value()) : taken;
    if (exceptions.isEmpty()) {
      throw new Mistake(
          "@ExceptionHandler names no exception. List one in it, or take one as a parameter.");
    }
    if (taken.size() == 1) {
      warnOfUnfit(method, taken.get(0), exceptions, setting.toolkit().problems());
    }
    Invocation invocation = Arguments.ofExceptionHandler(method, setting);
    ResultWriter result = Results.of(method, setting);
    for (Class<?> exception : exceptions) {
      for (String type :
          annotation.produces().length > 0 ? annotation.produces() : new String[] {"*/*"}) {
        Entry entry = new Entry(exception, MediaType.parseMediaType(type), invocation, result);
        refuseTwin(entry, entries);
        entries.add(entry);
      }
    }
  }

  /**
   * A parameter that fits none of the exceptions is meant for their cause. One that fits some is a
   * slip.
   */
  private static void warnOfUnfit(
      HandlerMethod method, Class<?> parameter, List<Class<?>> exceptions, Problems problems) {
    List<Class<?>> unfit = new ArrayList<>();
    for (Class<?> exception : exceptions) {
      if (!parameter.isAssignableFrom(exception)) {
        unfit.add(exception);
      }
    }
    if (!unfit.isEmpty() && unfit.size() < exceptions.size()) {
      problems.warn(
          Sources.describe(method.getMethod())
              + ": it handles "
              + unfit.get(0).getSimpleName()
              + ", which its "
              + parameter.getSimpleName()
              + " parameter cannot hold. Declare a type that the exceptions share.");
    }
  }

  private static void refuseTwin(Entry entry, List<Entry> entries) {
    for (Entry other : entries) {
      if (other.exception() == entry.exception()
          && other.produces().equals(entry.produces())
          && other.method() != entry.method()) {
        throw new Mistake(
            "it handles "
                + entry.exception().getSimpleName()
                + ", and so does "
                + Sources.describe(other.method().target().getMethod())
                + ". Remove one, or narrow its exception type.");
      }
    }
  }
}
