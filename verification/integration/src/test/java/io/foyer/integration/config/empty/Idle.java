package io.foyer.integration.config.empty;

import io.foyer.annotation.Service;

/** Makes a package that a scan finds no controller in. */
@Service
public class Idle {}
