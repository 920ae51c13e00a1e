package io.foyer.core.internal;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import org.jspecify.annotations.Nullable;

/** Names of parameters, from {@code -parameters} or else from debug information. */
public final class ParameterNames {
  /** What to tell the user when {@link #of} finds none. */
  public static final String REMEDY = "compile with -parameters or -g";

  private ParameterNames() {}

  public static String @Nullable [] of(Executable executable) {
    Parameter[] parameters = executable.getParameters();
    String[] names = new String[parameters.length];
    for (int i = 0; i < names.length; i++) {
      if (!parameters[i].isNamePresent()) {
        return DebugInfo.of(executable.getDeclaringClass()).parameterNames(executable);
      }
      names[i] = parameters[i].getName();
    }
    return names;
  }
}
