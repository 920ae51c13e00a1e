package io.foyer.beans.internal;

import io.foyer.beans.FactoryBean;
import io.foyer.core.internal.Types;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;

/** Tells the type of a bean without creating it, and whether that type fits an injection point. */
final class BeanTypes {
  private BeanTypes() {}

  /** The type that the definition promises: for a factory bean, that of the factory. */
  static Type declared(Definition bean) {
    Type type = bean.declaredType;
    if (type != null) {
      return type;
    }
    if (bean.factoryMethod == null) {
      return bean.beanClass;
    }
    bean.declaredType = Object.class; // Ends the search if factories refer to each other.
    Definition factory =
        bean.factoryBean == null ? null : bean.owner().catalog.find(bean.factoryBean);
    Class<?> owner = factory == null ? bean.beanClass : factory.type();
    for (Method method : Overloads.methods(owner, bean.factoryMethod, bean.factoryBean == null)) {
      if (method.getParameterCount() >= bean.arguments.size()) {
        Type returned = Types.resolve(method.getGenericReturnType(), owner);
        type = type == null || type.equals(returned) ? returned : Object.class;
      }
    }
    bean.declaredType = type;
    return type == null ? Object.class : type;
  }

  static boolean isFactory(Definition bean) {
    return bean.instance instanceof FactoryBean
        || FactoryBean.class.isAssignableFrom(Types.raw(declared(bean)));
  }

  /** The generic type of what callers get. */
  static Type promised(Definition bean) {
    Type type = declared(bean);
    return FactoryBean.class.isAssignableFrom(Types.raw(type))
        ? Types.argument(type, FactoryBean.class, 0)
        : type;
  }

  /** Whether only an instance can tell what the bean is. */
  static boolean isVague(Definition bean) {
    Type type = declared(bean);
    if (FactoryBean.class.isAssignableFrom(Types.raw(type))) {
      type = Types.resolve(FactoryBean.class.getTypeParameters()[0], type);
    }
    return type == Object.class || type instanceof TypeVariable || type instanceof WildcardType;
  }

  static Class<?> actual(Definition bean) {
    Object instance = bean.instance;
    Class<?> known = null;
    if (instance instanceof FactoryBean<?> factory) {
      known = factory.getObjectType();
    } else if (instance != null && instance != Instances.NOTHING) {
      known = Subclasses.userClass(instance.getClass());
    }
    return known != null ? known : Types.boxed(Types.raw(promised(bean)));
  }

  /** When {@code loosely}, a type argument that the bean leaves open matches anything. */
  static boolean matches(Definition bean, Type wanted, boolean loosely) {
    Class<?> raw = Types.boxed(Types.raw(wanted));
    Type promised = promised(bean);
    if (raw.isAssignableFrom(Types.raw(promised))) {
      return fits(wanted, promised, loosely)
          || (isOpen(promised, raw) && fits(wanted, actual(bean), loosely));
    }
    return fits(wanted, actual(bean), loosely);
  }

  private static boolean isOpen(Type type, Class<?> generic) {
    return generic.getTypeParameters().length > 0
        && !(Types.resolve(generic.getTypeParameters()[0], type) instanceof Class);
  }

  private static boolean fits(Type wanted, Type given, boolean loosely) {
    Class<?> raw = Types.boxed(Types.raw(wanted));
    if (!raw.isAssignableFrom(Types.boxed(Types.raw(given)))) {
      return false;
    }
    if (Types.bound(wanted) instanceof ParameterizedType generic
        && !(wanted instanceof TypeVariable)) {
      Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        if (!argumentFits(
            arguments[i], Types.resolve(raw.getTypeParameters()[i], given), loosely)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean argumentFits(Type wanted, Type given, boolean loosely) {
    boolean open = given instanceof TypeVariable || given instanceof WildcardType;
    if (loosely && open && Types.raw(given).isAssignableFrom(Types.raw(wanted))) {
      return true;
    }
    if (wanted instanceof WildcardType wildcard && wildcard.getLowerBounds().length > 0) {
      return Types.raw(given).isAssignableFrom(Types.raw(wildcard.getLowerBounds()[0]));
    }
    boolean covariant = wanted instanceof WildcardType || wanted instanceof TypeVariable;
    return (covariant || (!open && Types.raw(wanted) == Types.raw(given)))
        && fits(wanted, given, loosely);
  }
}
