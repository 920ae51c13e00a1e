/**
 * The JUnit Jupiter extension, which starts and shares contexts, puts stand-ins in the place of
 * beans, and injects tests. Start from {@link io.foyer.test.context.SpringJUnitWebConfig} or {@link
 * io.foyer.test.context.WebMvcTest}.
 */
@NullMarked
package io.foyer.test.context;

import org.jspecify.annotations.NullMarked;
