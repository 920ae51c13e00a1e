package io.foyer.beans.internal;

import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.ParameterNames;
import io.foyer.core.internal.Sources;
import io.foyer.core.internal.Suggestions;
import io.foyer.core.internal.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds methods by name, picks the overload that given values fit best, and calls it. */
final class Overloads {
  private static final int CONVERTED = 100;
  private static final int AUTOWIRED = 10_000;

  private final Container container;
  private final Definition bean;
  private final List<Operand> operands;
  private int cost;

  Overloads(Container container, Definition bean, List<Operand> operands) {
    this.container = container;
    this.bean = bean;
    this.operands = operands;
  }

  /** The candidate that needs the least conversion. */
  <E extends Executable> E choose(List<E> candidates) {
    if (candidates.size() == 1 && takesEnough(candidates.get(0), true)) {
      return candidates.get(0);
    }
    E best = null;
    int lowest = Integer.MAX_VALUE;
    Set<String> refusals = new TreeSet<>();
    for (E candidate : candidates) {
      try {
        if (!takesEnough(candidate, false)) {
          throw new Mistake("It takes " + candidate.getParameterCount() + ".");
        }
        fit(candidate, true);
        // The order of reflection varies, so a tie is settled by the signature.
        if (best == null
            || cost < lowest
            || (cost == lowest && candidate.toString().compareTo(best.toString()) < 0)) {
          best = candidate;
          lowest = cost;
        }
      } catch (Mistake | WiringException refusal) {
        refusals.add("\n  " + signature(candidate) + ": " + refusal.getMessage());
      }
    }
    if (best == null) {
      throw new Mistake(
          "Nothing fits the "
              + (operands.size() == 1 ? "1 value" : operands.size() + " values")
              + " given:"
              + String.join("", refusals));
    }
    return best;
  }

  @Nullable Object[] arguments(Executable chosen) {
    return fit(chosen, false);
  }

  private boolean takesEnough(Executable candidate, boolean only) {
    boolean autowires =
        bean.autowire.equals("constructor")
            || (only && candidate instanceof Constructor)
            || Members.asksForInjection(candidate.getAnnotations());
    return candidate.getParameterCount() == operands.size()
        || (autowires && candidate.getParameterCount() > operands.size());
  }

  private @Nullable Object[] fit(Executable candidate, boolean dry) {
    Parameter[] parameters = candidate.getParameters();
    @Nullable Object[] arguments = new Object[parameters.length];
    List<Operand> unused = new ArrayList<>(operands);
    cost = Modifier.isPublic(candidate.getModifiers()) ? 0 : CONVERTED * 10;
    for (int i = 0; i < parameters.length; i++) {
      Type type = Types.resolve(parameters[i].getParameterizedType(), bean.beanClass);
      int at = pick(unused, candidate, i, type, unused.size() == parameters.length - i);
      if (at < 0) {
        arguments[i] =
            container.injector.supply(Dependency.of(parameters[i], bean.beanClass, bean), dry);
        cost += AUTOWIRED;
      } else {
        Object value = unused.remove(at).value();
        arguments[i] = container.coercion().convert(value, type);
        cost += distance(value, Types.boxed(Types.raw(type)));
      }
    }
    if (!unused.isEmpty()) {
      throw unplaced(unused.get(0), candidate);
    }
    return arguments;
  }

  /**
   * The operand that claims the parameter, else the first of its type, else the first that
   * converts.
   */
  private int pick(
      List<Operand> unused, Executable candidate, int index, Type type, boolean mustTakeOne) {
    Class<?> raw = Types.raw(type);
    int best = -1;
    int bestRank = 0;
    for (int i = 0; i < unused.size(); i++) {
      Operand operand = unused.get(i);
      if ((operand.index() >= 0 && operand.index() != index)
          || (operand.name() != null && !operand.name().equals(namesOf(candidate)[index]))
          || (operand.type() != null
              && !operand.type().equals(raw.getTypeName())
              && !operand.type().equals(raw.getSimpleName()))) {
        continue;
      }
      int rank =
          operand.index() >= 0 || operand.name() != null
              ? 5
              : operand.type() != null
                  ? 4
                  : Types.boxed(raw).isInstance(operand.value())
                      ? 3
                      : converts(operand.value(), type) ? 2 : mustTakeOne ? 1 : 0;
      if (rank > bestRank) {
        best = i;
        bestRank = rank;
      }
    }
    if (best < 0 && mustTakeOne) {
      throw unplaced(unused.get(0), candidate);
    }
    return best;
  }

  private boolean converts(@Nullable Object value, Type type) {
    try {
      container.coercion().convert(value, type);
      return true;
    } catch (Mistake refused) {
      return false;
    }
  }

  private static int distance(@Nullable Object value, Class<?> parameter) {
    if (value == null || value.getClass() == parameter) {
      return 0;
    } else if (parameter.isInstance(value)) {
      return parameter == Object.class
          ? CONVERTED - 1
          : Math.max(1, CONVERTED / 2 - Methods.hierarchy(parameter).size());
    }
    return parameter.isArray() || Collection.class.isAssignableFrom(parameter)
        ? CONVERTED + 1
        : CONVERTED;
  }

  private static String[] namesOf(Executable candidate) {
    String[] names = ParameterNames.of(candidate);
    if (names == null) {
      throw new Mistake(
          "The parameter names of "
              + signature(candidate)
              + " are not known. Give an index, or "
              + ParameterNames.REMEDY
              + ".");
    }
    return names;
  }

  private static Mistake unplaced(Operand operand, Executable candidate) {
    String name = operand.name();
    String which =
        name != null
            ? "named \"" + name + "\""
            : operand.type() != null
                ? "of type " + operand.type()
                : operand.index() >= 0 ? "at index " + operand.index() : "for " + operand.value();
    return new Mistake(
        signature(candidate)
            + " has no free parameter "
            + which
            + "."
            + (name == null
                ? ""
                : Suggestions.didYouMean(name, Arrays.asList(namesOf(candidate)))));
  }

  private static String signature(Executable executable) {
    String name =
        executable instanceof Method
            ? executable.getName()
            : executable.getDeclaringClass().getSimpleName();
    StringJoiner text = new StringJoiner(", ", name + "(", ")");
    for (Class<?> parameter : executable.getParameterTypes()) {
      text.add(parameter.getSimpleName());
    }
    return text.toString();
  }

  /** The methods of a name, of any visibility, without those that are overridden. */
  static List<Method> methods(Class<?> type, String name, boolean isStatic) {
    Map<List<Class<?>>, Method> bySignature = new LinkedHashMap<>();
    for (Class<?> owner : Methods.hierarchy(type)) {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && !method.isSynthetic()
            && Modifier.isStatic(method.getModifiers()) == isStatic) {
          bySignature.putIfAbsent(List.of(method.getParameterTypes()), method);
        }
      }
    }
    return new ArrayList<>(bySignature.values());
  }

  static @Nullable Method withoutParameters(Class<?> type, String name) {
    for (Method method : methods(type, name, false)) {
      if (method.getParameterCount() == 0) {
        return method;
      }
    }
    return null;
  }

  static Method required(Class<?> type, String name, String role) {
    Method method = withoutParameters(type, name);
    if (method == null) {
      throw noMethod(type, name + "()", role);
    }
    return method;
  }

  static Mistake noMethod(Class<?> type, String name, String role) {
    Set<String> names = new TreeSet<>();
    for (Class<?> owner : Methods.hierarchy(type)) {
      for (Method method : owner.getDeclaredMethods()) {
        names.add(method.getName());
      }
    }
    return new Mistake(
        type.getSimpleName()
            + " has no "
            + role
            + " method "
            + name
            + "."
            + Suggestions.didYouMean(name.replace("()", ""), names));
  }

  /** The method or, if its module hides it, the declaration in a supertype that is open. */
  static Method accessible(Method method) {
    if (!method.trySetAccessible()) {
      for (Method inherited : Methods.withOverridden(method, method.getDeclaringClass())) {
        if (inherited.trySetAccessible()) {
          return inherited;
        }
      }
    }
    return method;
  }

  /**
   * Calls the application's code. What it throws is reported at the XML element of the bean, if it
   * has one.
   */
  static @Nullable Object call(
      Executable code,
      @Nullable Object target,
      @Nullable Object[] arguments,
      @Nullable Definition bean) {
    try {
      if (code instanceof Method method) {
        return accessible(method).invoke(target, arguments);
      }
      code.trySetAccessible();
      return ((Constructor<?>) code).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw WiringException.thrown(describe(code, bean), e.getTargetException());
    } catch (ExceptionInInitializerError e) {
      throw WiringException.thrown(
          describe(code, bean) + ": The static initializer",
          e.getCause() == null ? e : e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new WiringException(
          describe(code, bean) + " cannot be called. Open its package to io.foyer.core.", e, false);
    }
  }

  private static String describe(Executable code, @Nullable Definition bean) {
    if (bean != null && bean.origin instanceof String place) {
      return place + ": " + signature(code);
    }
    // The code of a generated subclass stands for the declaration of the bean.
    Class<?> owner = code.getDeclaringClass();
    return bean != null && Subclasses.userClass(owner) != owner
        ? bean.place()
        : Sources.describe(code);
  }
}
