package io.foyer.handler;

import static java.util.Objects.requireNonNull;

import io.foyer.beans.DisposableBean;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Facets;
import io.foyer.dispatch.HandlerAdapter;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Endpoint;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Planner;
import io.foyer.dispatch.internal.Startable;
import io.foyer.handler.advice.Advice;
import io.foyer.handler.advice.ControllerClass;
import io.foyer.handler.advice.Surroundings;
import io.foyer.handler.call.Toolkit;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.handler.support.WebBindingInitializer;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import io.foyer.validation.internal.Validations;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Runs annotated methods. It reads each of them once, at start-up, into a plan; what cannot be
 * planned stops the application. Always present: declare it as a bean only to use its setters.
 */
public class RequestMappingHandlerAdapter implements HandlerAdapter, Ordered, DisposableBean {
  static {
    Facets.offer(RequestMappingHandlerAdapter.class, Startable.class, adapter -> adapter::start);
    Facets.offer(RequestMappingHandlerAdapter.class, Planner.class, Planning::new);
  }

  private final AsyncThreads defaultExecutor = new AsyncThreads();
  private final Map<Class<?>, Surroundings> controllers = new HashMap<>();
  private List<HttpMessageConverter<?>> converters = new ArrayList<>();
  private List<HandlerMethodArgumentResolver> argumentResolvers = new ArrayList<>();
  private List<HandlerMethodReturnValueHandler> resultHandlers = new ArrayList<>();
  private @Nullable Validator validator;
  private @Nullable Validator defaultValidator;
  private @Nullable MessageCodesResolver messageCodes;
  private @Nullable WebBindingInitializer bindingInitializer;
  private @Nullable Executor executor;
  private @Nullable Long asyncTimeout;
  private @Nullable Toolkit toolkit;
  private List<Advice> advice = List.of();
  private int order = Ordered.LOWEST_PRECEDENCE;

  public RequestMappingHandlerAdapter() {}

  /** The converters, in the order in which they are asked. Changes count until start-up. */
  public List<HttpMessageConverter<?>> getMessageConverters() {
    return converters;
  }

  public void setMessageConverters(List<HttpMessageConverter<?>> converters) {
    this.converters = new ArrayList<>(converters);
  }

  public List<HandlerMethodArgumentResolver> getCustomArgumentResolvers() {
    return argumentResolvers;
  }

  public void setCustomArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    argumentResolvers = new ArrayList<>(resolvers);
  }

  public List<HandlerMethodReturnValueHandler> getCustomReturnValueHandlers() {
    return resultHandlers;
  }

  public void setCustomReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
    resultHandlers = new ArrayList<>(handlers);
  }

  /** Replaces Jakarta Validation's default validator. */
  public void setValidator(@Nullable Validator validator) {
    this.validator = validator;
  }

  public void setMessageCodesResolver(@Nullable MessageCodesResolver resolver) {
    messageCodes = resolver;
  }

  public void setWebBindingInitializer(@Nullable WebBindingInitializer initializer) {
    bindingInitializer = initializer;
  }

  /** Runs {@code Callable} and streaming results, in place of a pool of up to 200 threads. */
  public void setTaskExecutor(Executor executor) {
    this.executor = executor;
  }

  /** The milliseconds that an asynchronous result may take, in place of the container's limit. */
  public void setAsyncRequestTimeout(long millis) {
    asyncTimeout = millis;
  }

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  /** Fixes the configuration. */
  private void start(Assembly assembly) {
    if (validator == null && defaultValidator == null && Validations.isProviderPresent()) {
      defaultValidator = Validations.defaultValidator(assembly.context());
    }
    toolkit =
        new Toolkit(
            assembly.services(),
            assembly.problems(),
            List.copyOf(converters),
            List.copyOf(argumentResolvers),
            List.copyOf(resultHandlers),
            validator != null ? validator : defaultValidator,
            messageCodes,
            bindingInitializer,
            executor != null ? executor : defaultExecutor,
            asyncTimeout);
    advice = Advice.in(assembly.context());
    controllers.clear();
  }

  /** Plans one method. */
  private HandlerMethod plan(Endpoint endpoint) {
    HandlerMethod method = endpoint.method();
    Surroundings surroundings = controllers.get(method.getBeanType());
    if (surroundings == null) {
      surroundings = surroundingsOf(new ControllerClass(method.getBeanType(), method::getBean));
      controllers.put(method.getBeanType(), surroundings);
    }
    return new Plan(endpoint, surroundings);
  }

  final Surroundings surroundingsOf(@Nullable ControllerClass controller) {
    return Surroundings.of(
        controller, advice, requireNonNull(toolkit, "The adapter has not been started"));
  }

  @Override
  public final boolean supports(Object handler) {
    return handler instanceof Plan;
  }

  @Override
  public final @Nullable ModelAndView handle(
      HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
    return ((Plan) handler).run(Exchange.of(request));
  }

  /** Stops the default executor's threads, and closes the default validator. */
  @Override
  public void destroy() throws Exception {
    defaultExecutor.shutDown();
    if (defaultValidator instanceof AutoCloseable closeable) {
      defaultValidator = null;
      closeable.close();
    }
  }

  /** The adapter as its dispatcher's planner. */
  record Planning(RequestMappingHandlerAdapter adapter) implements Planner {
    @Override
    public HandlerMethod plan(Endpoint endpoint) {
      return adapter.plan(endpoint);
    }
  }
}
