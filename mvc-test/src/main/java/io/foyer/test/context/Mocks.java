package io.foyer.test.context;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.mockito.AdditionalAnswers;
import org.mockito.Answers;
import org.mockito.MockSettings;
import org.mockito.Mockito;

/** All use of Mockito, so that only tests with mocks need it. */
final class Mocks {
  private Mocks() {}

  static Object mock(Class<?> type, StandIn.Mock wanted) {
    MockSettings settings = Mockito.withSettings().defaultAnswer((Answers) wanted.answer());
    if (!wanted.interfaces().isEmpty()) {
      settings.extraInterfaces(wanted.interfaces().toArray(Class<?>[]::new));
    }
    return Mockito.mock(type, settings);
  }

  static Object spy(Object bean) {
    if (Mockito.mockingDetails(bean).isMock()) {
      return bean;
    }
    // Lambdas and proxies cannot be copied into a spy, so calls are passed on to them.
    Class<?> type = bean.getClass();
    if (type.isSynthetic() || Proxy.isProxyClass(type)) {
      Class<?>[] interfaces = type.getInterfaces();
      MockSettings settings =
          Mockito.withSettings().defaultAnswer(AdditionalAnswers.delegatesTo(bean));
      if (interfaces.length > 1) {
        settings.extraInterfaces(Arrays.copyOfRange(interfaces, 1, interfaces.length));
      }
      return Mockito.mock(interfaces[0], settings);
    }
    return Mockito.spy(bean);
  }

  static void reset(Object mock) {
    Mockito.reset(mock);
  }
}
