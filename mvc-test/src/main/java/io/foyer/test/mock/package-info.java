/**
 * In-memory servlet objects, usable with or without a dispatcher. They keep the Servlet
 * specification's rules on commit, reset, charsets and invalidation.
 */
@NullMarked
package io.foyer.test.mock;

import org.jspecify.annotations.NullMarked;
