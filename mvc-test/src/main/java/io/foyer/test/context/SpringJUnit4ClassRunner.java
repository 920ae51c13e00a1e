package io.foyer.test.context;

import io.foyer.dispatch.ServletWebRequest;
import io.foyer.test.context.DirtiesContext.ClassMode;
import io.foyer.test.context.DirtiesContext.MethodMode;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.runner.notification.RunNotifier;
import org.junit.runners.BlockJUnit4ClassRunner;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.InitializationError;
import org.junit.runners.model.Statement;

/**
 * Does for a JUnit 4 test what {@link SpringExtension} does for Jupiter, with the same annotations
 * and the same shared contexts. Fields are injected before the test's rules and {@code @Before}
 * methods run.
 */
public class SpringJUnit4ClassRunner extends BlockJUnit4ClassRunner {
  /** JUnit gives {@link #createTest} no argument, and may run methods in parallel. */
  private static final ThreadLocal<Turn> TURN = new ThreadLocal<>();

  private @Nullable TestClass described;

  /** Creates the runner, as JUnit does. */
  public SpringJUnit4ClassRunner(Class<?> type) throws InitializationError {
    super(type);
  }

  @Override
  protected Statement classBlock(RunNotifier notifier) {
    Statement all = super.classBlock(notifier);
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        discardIf(test().dirties(ClassMode.BEFORE_CLASS));
        try {
          all.evaluate();
        } finally {
          discardIf(test().dirties(ClassMode.AFTER_CLASS));
        }
      }
    };
  }

  @Override
  protected Statement methodBlock(FrameworkMethod method) {
    return new Turn(method);
  }

  @Override
  protected Object createTest() throws Exception {
    Object instance = super.createTest();
    TURN.get().prepare(instance);
    return instance;
  }

  /** Read late, so that a mistake fails this class's tests and not the search for all tests. */
  private synchronized TestClass test() {
    if (described == null) {
      described = TestClass.of(getTestClass().getJavaClass());
    }
    return described;
  }

  private void discardIf(boolean dirty) {
    if (dirty) {
      ContextCache.close(test().blueprint());
    }
  }

  /** The run of one test method, from before its instance exists. */
  private final class Turn extends Statement {
    private final FrameworkMethod method;
    private @Nullable RunningContext context;
    private @Nullable ServletWebRequest request;

    Turn(FrameworkMethod method) {
      this.method = method;
    }

    @Override
    public void evaluate() throws Throwable {
      Method running = method.getMethod();
      discardIf(
          test().dirties(running, MethodMode.BEFORE_METHOD, ClassMode.BEFORE_EACH_TEST_METHOD));
      TURN.set(this);
      try {
        SpringJUnit4ClassRunner.super.methodBlock(method).evaluate();
      } finally {
        TURN.remove();
        finish();
        discardIf(
            test().dirties(running, MethodMode.AFTER_METHOD, ClassMode.AFTER_EACH_TEST_METHOD));
      }
    }

    void prepare(Object instance) throws IllegalAccessException {
      TestClass test = test();
      RunningContext started = test.isPersonal() ? test.start(List.of(instance)) : test.shared();
      context = started;
      if (test.isWeb()) {
        request = ThreadRequest.bind(started);
      }
      started.inject(instance, test.standIns(), test.lineage());
    }

    private void finish() {
      ThreadRequest.release(request);
      if (context != null && test().isPersonal()) {
        context.close();
      } else if (context != null) {
        context.resetMocks(test().standIns());
      }
    }
  }
}
