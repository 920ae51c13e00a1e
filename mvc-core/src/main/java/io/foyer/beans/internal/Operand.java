package io.foyer.beans.internal;

import org.jspecify.annotations.Nullable;

/**
 * An argument for a constructor or factory method, with what picks its parameter: an index (or -1),
 * a name, the name of a type.
 */
public record Operand(
    @Nullable Object value, int index, @Nullable String name, @Nullable String type) {}
