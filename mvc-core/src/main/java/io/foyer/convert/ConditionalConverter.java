package io.foyer.convert;

/** Lets a converter or a converter factory decline some of the types it is registered for. */
public interface ConditionalConverter {

  /** Returns whether to handle these types. The answer may be remembered. */
  boolean matches(TypeDescriptor sourceType, TypeDescriptor targetType);
}
