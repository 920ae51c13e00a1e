/**
 * The exceptions by which Foyer refuses a request. Each knows its status and has a problem document
 * that names the cause, and exception handlers can catch them.
 */
@NullMarked
package io.foyer.error;

import org.jspecify.annotations.NullMarked;
