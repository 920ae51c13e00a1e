/**
 * The values of HTTP: statuses, methods, media types, headers, entities, URIs and problem
 * documents. Nothing here knows of servlets.
 */
@NullMarked
package io.foyer.http;

import org.jspecify.annotations.NullMarked;
