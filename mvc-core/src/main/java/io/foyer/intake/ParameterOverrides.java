package io.foyer.intake;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.lang.reflect.Method;

/**
 * Finds wrappers that have a say in parameters, such as a filter's that escapes HTML. Reading the
 * form from the stream would go behind their back.
 */
final class ParameterOverrides extends ClassValue<Boolean> {
  private static final ParameterOverrides BY_CLASS = new ParameterOverrides();

  static boolean anyIn(ServletRequestWrapper outermost) {
    ServletRequest request = outermost;
    while (request instanceof ServletRequestWrapper wrapper) {
      if (BY_CLASS.get(wrapper.getClass())) {
        return true;
      }
      request = wrapper.getRequest();
    }
    return false;
  }

  @Override
  protected Boolean computeValue(Class<?> type) {
    for (Method method : type.getMethods()) {
      if (method.getName().startsWith("getParameter")
          && method.getDeclaringClass() != ServletRequestWrapper.class) {
        return true;
      }
    }
    return false;
  }
}
