package io.foyer.config;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the context that holds the web configuration. Annotated controllers work without it. It
 * matters only in the root context: there it offers the root's controllers to every dispatcher
 * whose own context is not marked.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface EnableWebMvc {}
