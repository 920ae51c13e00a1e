package io.foyer.convert;

/** A {@link GenericConverter} that may decline. */
public interface ConditionalGenericConverter extends GenericConverter, ConditionalConverter {}
