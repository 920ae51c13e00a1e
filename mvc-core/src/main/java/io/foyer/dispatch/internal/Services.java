package io.foyer.dispatch.internal;

import io.foyer.context.WebApplicationContext;
import io.foyer.convert.ConversionService;
import io.foyer.core.internal.Settings;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.FlashMapManager;
import io.foyer.dispatch.LocaleResolver;
import io.foyer.intake.Intake;
import io.foyer.message.MessageSource;

/** What one dispatcher shares with everything that runs inside it. */
public record Services(
    WebApplicationContext context,
    Settings settings,
    MessageSource messageSource,
    ConversionService conversionService,
    LocaleResolver localeResolver,
    FlashMapManager flashMapManager,
    ContentNegotiationManager negotiation,
    Intake intake) {}
