package io.foyer.convert;

import java.lang.annotation.Annotation;

/** Takes the application's formatters, which convert to and from text in the request's locale. */
public interface FormatterRegistry extends ConverterRegistry {

  /** Adds a printer for the type that its class declares. */
  void addPrinter(Printer<?> printer);

  /** Adds a parser for the type that its class declares. */
  void addParser(Parser<?> parser);

  /** Adds a formatter for the type that its class declares. */
  void addFormatter(Formatter<?> formatter);

  /** Adds a formatter for a type, converting between that and the formatter's own if need be. */
  void addFormatterForFieldType(Class<?> fieldType, Formatter<?> formatter);

  /** Adds a printer and a parser for a type. */
  void addFormatterForFieldType(Class<?> fieldType, Printer<?> printer, Parser<?> parser);

  /** Adds formats that an annotation chooses. */
  void addFormatterForFieldAnnotation(
      AnnotationFormatterFactory<? extends Annotation> annotationFormatterFactory);
}
