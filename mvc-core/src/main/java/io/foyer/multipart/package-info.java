/** File uploads: the request that holds them and the resolvers that set their limits. */
@NullMarked
package io.foyer.multipart;

import org.jspecify.annotations.NullMarked;
