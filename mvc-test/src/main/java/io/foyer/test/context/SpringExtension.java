package io.foyer.test.context;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Qualifier;
import io.foyer.annotation.Value;
import io.foyer.beans.ApplicationContext;
import io.foyer.dispatch.ServletWebRequest;
import io.foyer.test.context.DirtiesContext.ClassMode;
import io.foyer.test.context.DirtiesContext.MethodMode;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a JUnit Jupiter test the context that its annotations describe. Tests that describe the
 * same one share it until the JVM ends.
 *
 * <p>Fields are injected before the {@code @BeforeEach} methods run, and also before the
 * {@code @BeforeAll} methods if the class has one instance for all tests. A parameter is injected
 * if it, or its constructor, has {@code @Autowired}, {@code @Qualifier} or {@code @Value}, or if it
 * is a context. Besides beans, a test can ask for a {@code MockMvc}, the {@code
 * MockServletContext}, an {@code ObjectMapper} and, under {@link WebAppConfiguration}, the mock
 * request, response and session of its thread.
 */
public final class SpringExtension
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        AfterAllCallback,
        ParameterResolver {
  private static final ExtensionContext.Namespace STORE =
      ExtensionContext.Namespace.create(SpringExtension.class);

  /** Creates the extension, as JUnit does. */
  public SpringExtension() {}

  @Override
  public void beforeAll(ExtensionContext junit) throws IllegalAccessException {
    TestClass test = testClass(junit);
    if (test.dirties(ClassMode.BEFORE_CLASS)) {
      discard(junit);
    }
    if (junit.getTestInstances().isPresent()) {
      prepare(junit);
    }
  }

  @Override
  public void beforeEach(ExtensionContext junit) throws IllegalAccessException {
    if (dirties(junit, MethodMode.BEFORE_METHOD, ClassMode.BEFORE_EACH_TEST_METHOD)) {
      discard(junit);
    }
    prepare(junit);
  }

  @Override
  public void afterEach(ExtensionContext junit) {
    RunningContext used = junit.getStore(STORE).get(junit.getUniqueId(), RunningContext.class);
    try {
      if (used != null) {
        used.resetMocks(testClass(junit).standIns());
      }
    } finally {
      finish(junit);
      if (dirties(junit, MethodMode.AFTER_METHOD, ClassMode.AFTER_EACH_TEST_METHOD)) {
        discard(junit);
      }
    }
  }

  @Override
  public void afterAll(ExtensionContext junit) {
    finish(junit);
    TestClass test = junit.getStore(STORE).get(junit.getRequiredTestClass(), TestClass.class);
    if (test != null && test.dirties(ClassMode.AFTER_CLASS)) {
      discard(junit);
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext wanted, ExtensionContext junit) {
    Parameter parameter = wanted.getParameter();
    return ApplicationContext.class.isAssignableFrom(parameter.getType())
        || Stream.of(Autowired.class, Qualifier.class, Value.class).anyMatch(wanted::isAnnotated)
        || (parameter.getDeclaringExecutable() instanceof Constructor<?> constructor
            && constructor.isAnnotationPresent(Autowired.class));
  }

  @Override
  public @Nullable Object resolveParameter(ParameterContext wanted, ExtensionContext junit) {
    return context(junit).resolve(wanted.getParameter(), testClass(junit).lineage());
  }

  private static TestClass testClass(ExtensionContext junit) {
    ExtensionContext.Store store = junit.getStore(STORE);
    TestClass known = store.get(junit.getRequiredTestClass(), TestClass.class);
    if (known == null) {
      known = TestClass.of(junit.getRequiredTestClass());
      store.put(junit.getRequiredTestClass(), known);
    }
    return known;
  }

  private static RunningContext context(ExtensionContext junit) {
    TestClass test = testClass(junit);
    if (!test.isPersonal()) {
      return test.shared();
    }
    if (junit.getTestInstances().isEmpty()) {
      throw new IllegalStateException(
          junit.getRequiredTestClass().getSimpleName()
              + " asks for a bean before it has an instance, but a @TestBean takes its value from one. Make that field static.");
    }
    RunningContext own = personalContext(junit);
    if (own == null || !own.isActive()) {
      own = test.start(junit.getRequiredTestInstances().getAllInstances());
      junit.getStore(STORE).put(new Personal(junit.getRequiredTestInstance()), own);
    }
    return own;
  }

  private static @Nullable RunningContext personalContext(ExtensionContext junit) {
    return junit
        .getTestInstance()
        .map(test -> junit.getStore(STORE).get(new Personal(test), RunningContext.class))
        .orElse(null);
  }

  private static void prepare(ExtensionContext junit) throws IllegalAccessException {
    TestClass test = testClass(junit);
    RunningContext context = context(junit);
    junit.getStore(STORE).put(junit.getUniqueId(), context);
    if (test.isWeb()) {
      junit.getStore(STORE).put(ServletWebRequest.class, ThreadRequest.bind(context));
    }
    for (Object instance : junit.getRequiredTestInstances().getAllInstances()) {
      context.inject(instance, test.standIns(), test.lineage());
    }
  }

  /** Ends what began with this test or class; what a store inherits cannot be removed from it. */
  private static void finish(ExtensionContext junit) {
    ExtensionContext.Store store = junit.getStore(STORE);
    ThreadRequest.release(store.remove(ServletWebRequest.class, ServletWebRequest.class));
    junit
        .getTestInstance()
        .map(test -> store.remove(new Personal(test), RunningContext.class))
        .ifPresent(RunningContext::close);
  }

  private static boolean dirties(ExtensionContext junit, MethodMode onMethod, ClassMode onClass) {
    return testClass(junit).dirties(junit.getRequiredTestMethod(), onMethod, onClass);
  }

  private static void discard(ExtensionContext junit) {
    ContextCache.close(testClass(junit).blueprint());
    Optional.ofNullable(personalContext(junit)).ifPresent(RunningContext::close);
  }

  /** The key of the context that belongs to one test instance. */
  private record Personal(Object test) {}
}
