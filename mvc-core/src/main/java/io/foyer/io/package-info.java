/**
 * Content that can be read as a stream, wherever it is kept: in a file, on the class path, behind a
 * URL or in memory.
 */
@NullMarked
package io.foyer.io;

import org.jspecify.annotations.NullMarked;
