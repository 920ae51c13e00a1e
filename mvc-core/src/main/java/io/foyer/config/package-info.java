/**
 * Configuration in Java: the web contexts, and the callbacks and registries that adjust a
 * dispatcher.
 */
@NullMarked
package io.foyer.config;

import org.jspecify.annotations.NullMarked;
