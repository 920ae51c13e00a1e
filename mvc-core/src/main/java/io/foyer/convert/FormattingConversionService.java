package io.foyer.convert;

import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** A conversion service that also takes formatters, and calls them with the request's locale. */
public class FormattingConversionService extends GenericConversionService
    implements FormatterRegistry {

  public FormattingConversionService() {}

  @Override
  public void addPrinter(Printer<?> printer) {
    catalog.addPrinter(Types.raw(declaredType(printer, Printer.class, 0)), printer);
  }

  @Override
  public void addParser(Parser<?> parser) {
    catalog.addParser(Types.raw(declaredType(parser, Parser.class, 0)), parser);
  }

  @Override
  public void addFormatter(Formatter<?> formatter) {
    addFormatterForFieldType(Types.raw(declaredType(formatter, Formatter.class, 0)), formatter);
  }

  @Override
  public void addFormatterForFieldType(Class<?> fieldType, Formatter<?> formatter) {
    addFormatterForFieldType(fieldType, formatter, formatter);
  }

  @Override
  public void addFormatterForFieldType(Class<?> fieldType, Printer<?> printer, Parser<?> parser) {
    catalog.addPrinter(fieldType, printer);
    catalog.addParser(fieldType, parser);
  }

  @Override
  public void addFormatterForFieldAnnotation(
      AnnotationFormatterFactory<? extends Annotation> annotationFormatterFactory) {
    Type annotation = declaredType(annotationFormatterFactory, AnnotationFormatterFactory.class, 0);
    catalog.addAnnotated(
        Types.raw(annotation).asSubclass(Annotation.class), annotationFormatterFactory);
  }
}
