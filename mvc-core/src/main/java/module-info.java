/**
 * The dispatcher, routing, binding, the bean container and configuration. An application module
 * opens the packages of its controllers, beans and forms to this one.
 */
@SuppressWarnings("module") // The modules that internal packages are exported to are built later.
module io.foyer {
  requires transitive jakarta.servlet;
  requires transitive java.desktop;
  requires java.sql;
  requires java.xml;
  requires jdk.unsupported;
  requires org.objectweb.asm;
  requires org.slf4j;
  requires static jakarta.validation;
  requires static org.jspecify;

  exports io.foyer;
  exports io.foyer.annotation;
  exports io.foyer.async;
  exports io.foyer.beans;
  exports io.foyer.bind;
  exports io.foyer.config;
  exports io.foyer.context;
  exports io.foyer.convert;
  exports io.foyer.core;
  exports io.foyer.cors;
  exports io.foyer.dispatch;
  exports io.foyer.error;
  exports io.foyer.filter;
  exports io.foyer.handler;
  exports io.foyer.handler.support;
  exports io.foyer.http;
  exports io.foyer.http.converter;
  exports io.foyer.i18n;
  exports io.foyer.io;
  exports io.foyer.message;
  exports io.foyer.multipart;
  exports io.foyer.resource;
  exports io.foyer.routing;
  exports io.foyer.util;
  exports io.foyer.validation;
  exports io.foyer.view;
  exports io.foyer.beans.internal to
      io.foyer.test;
  exports io.foyer.config.internal to
      io.foyer.test;
  exports io.foyer.core.internal to
      io.foyer.json,
      io.foyer.jsp,
      io.foyer.test,
      io.foyer.thymeleaf;
  exports io.foyer.dispatch.internal to
      io.foyer.jsp,
      io.foyer.test,
      io.foyer.thymeleaf;
  exports io.foyer.http.converter.internal to
      io.foyer.json;
  exports io.foyer.http.internal to
      io.foyer.json;
  exports io.foyer.validation.internal to
      io.foyer.jsp;
  exports io.foyer.view.internal to
      io.foyer.jsp,
      io.foyer.thymeleaf;

  uses io.foyer.beans.xml.NamespaceReader;
  uses io.foyer.http.converter.internal.ConverterProvider;

  provides io.foyer.beans.xml.NamespaceReader with
      io.foyer.config.xml.MvcNamespace;
  provides jakarta.servlet.ServletContainerInitializer with
      io.foyer.FoyerServletContainerInitializer;
}
