package io.foyer.beans.internal;

/** A recipe that names another bean; {@code inParent} passes over this context's own. */
public record Ref(String name, boolean inParent) {}
