package io.foyer.convert.internal;

import io.foyer.convert.ConditionalConverter;
import io.foyer.convert.Converter;
import io.foyer.convert.ConverterFactory;
import io.foyer.convert.GenericConverter;
import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Types;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One of the application's converters, for a pair of classes and their subclasses.
 *
 * @param chooser gives the conversion for two particular types, or null to decline them
 */
public record Registration(
    Class<?> source,
    Class<?> target,
    BiFunction<TypeDescriptor, TypeDescriptor, @Nullable Conversion> chooser) {

  /** A plain converter serves its very target type, and no subtype, which it could not produce. */
  public static Registration of(Class<?> source, Type target, Converter<?, ?> converter) {
    TypeDescriptor produced = new TypeDescriptor(target);
    return new Registration(
        Types.boxed(source),
        produced.getObjectType(),
        (from, to) ->
            to.getObjectType() == produced.getObjectType()
                    && serves(target, to.getGenericType())
                    && accepts(converter, from, to)
                ? call(converter)
                : null);
  }

  public static Registration of(Class<?> source, Class<?> target, GenericConverter converter) {
    return new Registration(
        Types.boxed(source),
        Types.boxed(target),
        (from, to) ->
            accepts(converter, from, to) ? value -> converter.convert(value, from, to) : null);
  }

  public static Registration ofFactory(
      Class<?> source, Class<?> target, ConverterFactory<?, ?> factory) {
    @SuppressWarnings("unchecked") // It is asked only for subclasses of its target.
    ConverterFactory<Object, Object> any = (ConverterFactory<Object, Object>) factory;
    return new Registration(
        source,
        target,
        (from, to) -> {
          Converter<?, ?> converter =
              accepts(factory, from, to) ? any.getConverter(to.getObjectType()) : null;
          return converter != null && accepts(converter, from, to) ? call(converter) : null;
        });
  }

  private static boolean serves(Type produced, Type wanted) {
    if (produced instanceof ParameterizedType mine && wanted instanceof ParameterizedType theirs) {
      Type[] arguments = mine.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        Class<?> asked = Types.raw(theirs.getActualTypeArguments()[i]);
        boolean open = Types.bound(arguments[i]) != arguments[i];
        if (!open && !asked.isAssignableFrom(Types.raw(arguments[i]))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean accepts(Object converter, TypeDescriptor from, TypeDescriptor to) {
    return !(converter instanceof ConditionalConverter conditional)
        || conditional.matches(from, to);
  }

  @SuppressWarnings("unchecked") // It is called only with its source type.
  private static Conversion call(Converter<?, ?> converter) {
    return ((Converter<Object, ?>) converter)::convert;
  }

  /** Whether it is registered so widely that the built-in conversions should come first. */
  boolean isCatchAll() {
    return source == Object.class || target == Object.class;
  }

  /** How far its classes are from the given ones, the source weighing more; -1 if unrelated. */
  int distance(Class<?> from, Class<?> to) {
    return source.isAssignableFrom(from) && target.isAssignableFrom(to)
        ? 1000 * steps(from, source) + steps(to, target)
        : -1;
  }

  private static int steps(Class<?> type, Class<?> supertype) {
    int index = supertype == Enum.class ? -1 : Methods.hierarchy(type).indexOf(supertype);
    return index >= 0 ? index : supertype == Object.class ? 999 : 998;
  }
}
