package io.foyer.routing;

import io.foyer.annotation.CrossOrigin;
import io.foyer.annotation.RequestMethod;
import io.foyer.core.internal.Mistake;
import io.foyer.cors.CorsConfiguration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the {@link CrossOrigin} annotations of one method and its class into CORS rules. */
final class CrossOrigins {
  private final CorsConfiguration rules = new CorsConfiguration();
  private final Function<String, String> placeholders;

  CrossOrigins(Function<String, String> placeholders) {
    this.placeholders = placeholders;
  }

  CorsConfiguration read(
      @Nullable CrossOrigin onClass, @Nullable CrossOrigin onMethod, int mappedVerbs) {
    try {
      add(onClass);
      add(onMethod);
    } catch (IllegalArgumentException malformed) {
      throw new Mistake(String.valueOf(malformed.getMessage()));
    }
    if (rules.getAllowedMethods() == null && mappedVerbs != 0) {
      rules.setAllowedMethods(Verbs.names(mappedVerbs));
    }
    return rules.applyPermitDefaultValues();
  }

  private void add(@Nullable CrossOrigin annotation) {
    if (annotation == null) {
      return;
    }
    for (String origin : annotation.origins()) {
      rules.addAllowedOrigin(placeholders.apply(origin));
    }
    for (String pattern : annotation.originPatterns()) {
      rules.addAllowedOriginPattern(placeholders.apply(pattern));
    }
    for (RequestMethod method : annotation.methods()) {
      rules.addAllowedMethod(method.name());
    }
    for (String header : annotation.allowedHeaders()) {
      rules.addAllowedHeader(placeholders.apply(header));
    }
    for (String header : annotation.exposedHeaders()) {
      rules.addExposedHeader(placeholders.apply(header));
    }
    rules.setAllowCredentials(
        flag("allowCredentials", annotation.allowCredentials(), rules.getAllowCredentials()));
    rules.setAllowPrivateNetwork(
        flag(
            "allowPrivateNetwork",
            annotation.allowPrivateNetwork(),
            rules.getAllowPrivateNetwork()));
    if (annotation.maxAge() >= 0) {
      rules.setMaxAge(annotation.maxAge());
    }
  }

  private @Nullable Boolean flag(String attribute, String text, @Nullable Boolean otherwise) {
    String value = placeholders.apply(text);
    if (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false")) {
      return Boolean.valueOf(value);
    } else if (!value.isEmpty()) {
      throw new Mistake(
          "@CrossOrigin has " + attribute + " = \"" + value + "\". Write \"true\" or \"false\".");
    }
    return otherwise;
  }
}
