/**
 * The container: reads configuration into definitions, then creates, wires and destroys their
 * beans.
 */
@NullMarked
package io.foyer.beans.internal;

import org.jspecify.annotations.NullMarked;
