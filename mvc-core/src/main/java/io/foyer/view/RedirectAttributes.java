package io.foyer.view;

import io.foyer.dispatch.Model;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a handler passes on when it redirects. Attributes are turned into text, and fill the URL's
 * variables or its query. Flash attributes stay objects, wait in the session, and appear in the
 * model of the request that follows.
 */
public interface RedirectAttributes extends Model {
  @Override
  RedirectAttributes addAttribute(String name, @Nullable Object value);

  @Override
  RedirectAttributes addAttribute(Object value);

  @Override
  RedirectAttributes addAllAttributes(Collection<?> values);

  @Override
  RedirectAttributes mergeAttributes(Map<String, ?> attributes);

  RedirectAttributes addFlashAttribute(String name, @Nullable Object value);

  /** Adds a flash attribute under its conventional name. */
  RedirectAttributes addFlashAttribute(Object value);

  Map<String, ?> getFlashAttributes();
}
