package io.foyer.beans.internal;

import io.foyer.annotation.Autowired;
import io.foyer.beans.ApplicationContextAware;
import io.foyer.beans.BeanNameAware;
import io.foyer.beans.EnvironmentAware;
import io.foyer.beans.InitializingBean;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import io.foyer.io.ResourceLoaderAware;
import io.foyer.message.MessageSourceAware;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes one bean through its life: instantiation, injection, properties, init callbacks. */
final class Creator {
  private final Container container;

  Creator(Container container) {
    this.container = container;
  }

  Object create(Definition bean, @Nullable Object @Nullable [] given) {
    for (String name : bean.dependsOn) {
      container.bean(name, Object.class);
    }
    Object instance = instantiate(bean, given);
    if (instance == null) {
      return Instances.NOTHING;
    }
    if (bean.isSingleton() && !bean.name.isEmpty()) {
      bean.unfinished = instance;
    }
    Class<?> type = Subclasses.userClass(instance.getClass());
    Members members = container.membersOf(type);
    for (AccessibleObject member : members.injected) {
      if (!isSetByProperty(member, bean)) {
        container.injector.inject(member, type, instance, bean);
      }
    }
    if (!bean.properties.isEmpty() || bean.autowire.startsWith("by")) {
      new Setters(container, bean).apply(instance);
    }
    initialize(bean, instance, members);
    return instance;
  }

  /** Reports what would keep a bean from being created, without creating anything. */
  void check(Definition bean) {
    Class<?> type = Types.raw(BeanTypes.declared(bean));
    Executable maker = bean.origin instanceof Method method ? method : null;
    if (maker == null
        && bean.arguments.isEmpty()
        && bean.supplier == null
        && bean.content == null
        && bean.factoryMethod == null) {
      maker = constructorOf(bean);
    }
    if (maker != null) {
      checkParameters(maker, bean.beanClass, bean, bean.scope.equals(Definition.PROTOTYPE));
    }
    for (AccessibleObject member : container.membersOf(type).injected) {
      if (member instanceof Field field) {
        check(Dependency.of(field, type, bean), false);
      } else if (!isSetByProperty(member, bean)) {
        checkParameters((Method) member, type, bean, false);
      }
    }
    if (bean.origin instanceof String) {
      new Setters(container, bean).check(type);
    }
  }

  private void checkParameters(
      Executable executable, Class<?> owner, Definition bean, boolean callerMaySupply) {
    for (Parameter parameter : executable.getParameters()) {
      check(Dependency.of(parameter, owner, bean), callerMaySupply);
    }
  }

  private void check(Dependency wanted, boolean callerMaySupply) {
    try {
      container.injector.supply(wanted, true);
    } catch (WiringException e) {
      if (callerMaySupply) {
        container.startup.warn(
            e.getMessage() + " This prototype can be created only with arguments given in code.");
      } else {
        container.startup.report(e);
      }
    }
  }

  private static boolean isSetByProperty(AccessibleObject member, Definition bean) {
    return member instanceof Method setter
        && setter.getName().startsWith("set")
        && bean.properties.containsKey(
            ClassDefinitions.decapitalize(setter.getName().substring(3)));
  }

  private @Nullable Object instantiate(Definition bean, @Nullable Object @Nullable [] given) {
    if (bean.supplier != null) {
      return bean.supplier.get();
    } else if (bean.content != null) {
      return container
          .coercion()
          .convert(container.recipes().evaluate(bean.content, bean), bean.beanClass);
    }
    Object factory =
        bean.factoryBean == null ? null : container.bean(bean.factoryBean, Object.class);
    Executable maker;
    @Nullable Object[] arguments;
    if (given == null && bean.arguments.isEmpty() && bean.factoryMethod == null) {
      maker = bean.origin instanceof Method method ? method : constructorOf(bean);
      arguments = container.injector.arguments(maker, bean.beanClass, bean, false);
    } else {
      Overloads overloads = new Overloads(container, bean, operands(bean, given));
      maker = overloads.choose(makers(bean, factory));
      arguments = overloads.arguments(maker);
    }
    if (maker instanceof Method method) {
      return Overloads.call(
          factory == null ? method : Subclasses.original(factory, method),
          factory,
          arguments,
          bean);
    } else if (!bean.intercepted.isEmpty()) {
      return BeanMethodCalls.instantiate(bean, (Constructor<?>) maker, arguments);
    }
    return Overloads.call(maker, null, arguments, bean);
  }

  private List<Operand> operands(Definition bean, @Nullable Object @Nullable [] given) {
    List<Operand> operands = new ArrayList<>();
    if (given != null) {
      for (Object value : given) {
        operands.add(new Operand(value, operands.size(), null, null));
      }
      return operands;
    }
    for (Operand argument : bean.arguments) {
      operands.add(
          new Operand(
              container.recipes().evaluate(argument.value(), bean),
              argument.index(),
              argument.name(),
              argument.type()));
    }
    return operands;
  }

  private static List<? extends Executable> makers(Definition bean, @Nullable Object factory) {
    if (bean.origin instanceof Method method) {
      return List.of(method);
    } else if (bean.factoryMethod == null) {
      return constructors(bean.beanClass);
    }
    Class<?> owner = factory == null ? bean.beanClass : factory.getClass();
    List<Method> methods = Overloads.methods(owner, bean.factoryMethod, factory == null);
    if (methods.isEmpty()) {
      throw Overloads.noMethod(
          owner, bean.factoryMethod, factory == null ? "static factory" : "factory");
    }
    return methods;
  }

  /** The annotated constructor, or the only one, or the one without parameters. */
  private Constructor<?> constructorOf(Definition bean) {
    List<Constructor<?>> all = constructors(bean.beanClass);
    if (all.size() == 1) {
      return all.get(0);
    }
    Constructor<?> required = null;
    Constructor<?> greediest = null;
    for (Constructor<?> constructor : all) {
      Autowired autowired = Annotations.find(constructor.getAnnotations(), Autowired.class);
      boolean annotated = Members.asksForInjection(constructor.getAnnotations());
      if (annotated && (autowired == null || autowired.required())) {
        if (required != null) {
          throw new Mistake("Two constructors ask to be injected. Keep @Autowired on one.");
        }
        required = constructor;
      } else if ((greediest == null
              || constructor.getParameterCount() > greediest.getParameterCount())
          && (constructor.getParameterCount() == 0
              || ((annotated || bean.autowire.equals("constructor"))
                  && isSatisfied(constructor, bean)))) {
        greediest = constructor;
      }
    }
    if (required == null && greediest == null) {
      throw new Mistake(
          bean.beanClass.getSimpleName()
              + " has "
              + all.size()
              + " constructors, and each has parameters. "
              + (bean.origin instanceof String
                  ? "Add <constructor-arg> elements."
                  : "Mark one @Autowired."));
    }
    return required != null ? required : Objects.requireNonNull(greediest);
  }

  private boolean isSatisfied(Constructor<?> constructor, Definition bean) {
    try {
      return !Arrays.asList(container.injector.arguments(constructor, bean.beanClass, bean, true))
          .contains(null);
    } catch (WiringException unsatisfied) {
      return false;
    }
  }

  private static List<Constructor<?>> constructors(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())) {
      throw new Mistake(
          type.getSimpleName()
              + " is "
              + (type.isInterface() ? "an interface" : "abstract")
              + ". Name a class that can be instantiated.");
    }
    List<Constructor<?>> constructors = new ArrayList<>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (!constructor.isSynthetic()) {
        constructors.add(constructor);
      }
    }
    return constructors;
  }

  private void initialize(Definition bean, Object instance, Members members) {
    Class<?> type = Subclasses.userClass(instance.getClass());
    Method named =
        !bean.initMethod.isEmpty()
            ? Overloads.required(type, bean.initMethod, "init")
            : bean.defaultInitMethod.isEmpty()
                ? null
                : Overloads.withoutParameters(type, bean.defaultInitMethod);
    if (!bean.destroyMethod.isEmpty() && !bean.destroyMethod.equals(Definition.INFERRED)) {
      Overloads.required(type, bean.destroyMethod, "destroy");
    }
    introduce(bean, instance);
    List<Method> callbacks = new ArrayList<>(members.initializers);
    if (instance instanceof InitializingBean) {
      addOnce(callbacks, Overloads.required(type, "afterPropertiesSet", "init"));
    }
    if (named != null) {
      addOnce(callbacks, named);
    }
    for (Method callback : callbacks) {
      Overloads.call(callback, instance, new Object[0], bean);
    }
  }

  private static void addOnce(List<Method> callbacks, Method callback) {
    for (Method listed : callbacks) {
      if (listed.equals(callback)
          || (listed.getName().equals(callback.getName())
              && !Modifier.isPrivate(listed.getModifiers()))) {
        return;
      }
    }
    callbacks.add(callback);
  }

  private void introduce(Definition bean, Object instance) {
    if (instance instanceof BeanNameAware aware) {
      aware.setBeanName(bean.name);
    }
    if (instance instanceof EnvironmentAware aware) {
      aware.setEnvironment(container.environment());
    }
    if (instance instanceof ResourceLoaderAware aware) {
      aware.setResourceLoader(container.context);
    }
    if (instance instanceof MessageSourceAware aware) {
      aware.setMessageSource(container.context);
    }
    if (instance instanceof ApplicationContextAware aware) {
      aware.setApplicationContext(container.context);
    }
    container.host.prepare(instance);
  }
}
