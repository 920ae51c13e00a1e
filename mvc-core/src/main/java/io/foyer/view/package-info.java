/**
 * Views and their resolvers, redirects with flash attributes, and what a template needs to show a
 * form.
 */
@NullMarked
package io.foyer.view;

import org.jspecify.annotations.NullMarked;
