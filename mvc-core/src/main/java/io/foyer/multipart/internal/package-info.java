/**
 * Reads multipart bodies, and adds the fields of any body to a request's parameters. Not exported.
 */
@NullMarked
package io.foyer.multipart.internal;

import org.jspecify.annotations.NullMarked;
