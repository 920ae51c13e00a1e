package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * Finds the handler for a request. The dispatcher asks its mappings in order and takes the first
 * answer. The constants name request attributes that describe what the built-in mappings matched.
 */
public interface HandlerMapping {
  /** The handler. */
  String BEST_MATCHING_HANDLER_ATTRIBUTE = "io.foyer.bestMatchingHandler";

  /** The path pattern, as a {@code String}. */
  String BEST_MATCHING_PATTERN_ATTRIBUTE = "io.foyer.bestMatchingPattern";

  /** For a handler method the whole path; else the part of it that wildcards matched. */
  String PATH_WITHIN_HANDLER_MAPPING_ATTRIBUTE = "io.foyer.pathWithinHandlerMapping";

  /** The path variables, as a {@code Map<String, String>}. */
  String URI_TEMPLATE_VARIABLES_ATTRIBUTE = "io.foyer.uriTemplateVariables";

  /**
   * The handler with its interceptors, or null to let the next mapping try. An exception goes to
   * the {@link HandlerExceptionResolver}s.
   */
  @Nullable HandlerExecutionChain getHandler(HttpServletRequest request) throws Exception;
}
