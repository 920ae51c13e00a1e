/**
 * Takes in request bodies: reads forms, hands uploads to their resolver and applies the limits,
 * with the same answers on every container. Not exported.
 */
@NullMarked
package io.foyer.intake;

import org.jspecify.annotations.NullMarked;
