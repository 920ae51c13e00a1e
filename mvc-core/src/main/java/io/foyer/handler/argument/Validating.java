package io.foyer.handler.argument;

import io.foyer.handler.call.ArgumentReader;

/** A reader whose argument a {@code BindingResult} parameter may follow. */
interface Validating extends ArgumentReader {}
