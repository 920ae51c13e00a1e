/** What every peer's application shares. */
@NullMarked
package io.foyer.benchmarks.shop;

import org.jspecify.annotations.NullMarked;
