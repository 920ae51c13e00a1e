/** What an application implements or receives to take part in a handler method's call. */
@NullMarked
package io.foyer.handler.support;

import org.jspecify.annotations.NullMarked;
