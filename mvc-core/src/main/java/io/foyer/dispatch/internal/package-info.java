/** The pipeline that takes a request through the strategies, and its state for one request. */
@NullMarked
package io.foyer.dispatch.internal;

import org.jspecify.annotations.NullMarked;
