/**
 * Plans and carries out binding: construction, field filters, and property paths that grow on
 * demand.
 */
@NullMarked
package io.foyer.bind.internal;

import org.jspecify.annotations.NullMarked;
