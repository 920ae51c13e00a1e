package io.foyer.convert;

/**
 * Reads a type from requests and writes it into forms. It is shared between threads.
 *
 * @param <T> the type
 */
public interface Formatter<T> extends Printer<T>, Parser<T> {}
