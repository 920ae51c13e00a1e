package io.foyer.convert;

import io.foyer.convert.internal.ConversionCatalog;
import io.foyer.convert.internal.Registration;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Types;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts with the application's converters, and otherwise with the built-in ones: text to and
 * from the JDK's value types, dates, enums and types with a {@code String} factory or constructor;
 * numbers; and arrays, collections, maps and {@code Optional} of all those. It honours {@code
 * DateTimeFormat} and {@code NumberFormat}. The built-in conversions cannot be removed.
 */
public class GenericConversionService implements ConversionService, ConverterRegistry {
  static {
    Facets.offer(
        GenericConversionService.class, ConversionCatalog.class, service -> service.catalog);
  }

  final ConversionCatalog catalog = new ConversionCatalog();

  public GenericConversionService() {}

  @Override
  public void addConverter(Converter<?, ?> converter) {
    Type source = declaredType(converter, Converter.class, 0);
    catalog.add(
        Registration.of(Types.raw(source), declaredType(converter, Converter.class, 1), converter));
  }

  @Override
  public <S, T> void addConverter(
      Class<S> sourceType, Class<T> targetType, Converter<? super S, ? extends T> converter) {
    catalog.add(Registration.of(sourceType, targetType, converter));
  }

  @Override
  public void addConverter(GenericConverter converter) {
    Set<GenericConverter.ConvertiblePair> pairs = converter.getConvertibleTypes();
    if (pairs == null) {
      catalog.add(Registration.of(Object.class, Object.class, converter));
      return;
    }
    for (GenericConverter.ConvertiblePair pair : pairs) {
      catalog.add(Registration.of(pair.getSourceType(), pair.getTargetType(), converter));
    }
  }

  @Override
  public void addConverterFactory(ConverterFactory<?, ?> factory) {
    Class<?> source = Types.raw(declaredType(factory, ConverterFactory.class, 0));
    catalog.add(
        Registration.ofFactory(
            source, Types.raw(declaredType(factory, ConverterFactory.class, 1)), factory));
  }

  static Type declaredType(Object implementation, Class<?> generic, int index) {
    Class<?> type = implementation.getClass();
    Type declared = Types.resolve(generic.getTypeParameters()[index], type);
    if (declared instanceof TypeVariable<?> && Types.raw(declared) == Object.class) {
      throw new IllegalArgumentException(
          (type.isSynthetic() ? "A lambda" : type.getName())
              + " does not declare which types it converts."
              + " Write a class that implements "
              + generic.getSimpleName()
              + " with type arguments, or name the types as you register it.");
    }
    return Types.bound(declared);
  }

  @Override
  public boolean canConvert(@Nullable Class<?> sourceType, Class<?> targetType) {
    return sourceType == null
        || canConvert(TypeDescriptor.valueOf(sourceType), TypeDescriptor.valueOf(targetType));
  }

  @Override
  public boolean canConvert(@Nullable TypeDescriptor sourceType, TypeDescriptor targetType) {
    return sourceType == null || catalog.canConvert(sourceType, targetType);
  }

  @Override
  @SuppressWarnings("unchecked") // Class.cast would refuse the wrapper of a primitive.
  public <T> @Nullable T convert(@Nullable Object source, Class<T> targetType) {
    return (T) convert(source, TypeDescriptor.valueOf(targetType));
  }

  @Override
  public @Nullable Object convert(
      @Nullable Object source, @Nullable TypeDescriptor sourceType, TypeDescriptor targetType) {
    try {
      return catalog.convert(source, sourceType, targetType);
    } catch (ConversionException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new ConversionFailedException(sourceType, targetType, source, e);
    }
  }
}
