/** Path patterns, as routes, interceptors and CORS mappings all use them. Not exported. */
@NullMarked
package io.foyer.path;

import org.jspecify.annotations.NullMarked;
