package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Keeps flash attributes between a redirect and the request that follows it. */
public interface FlashMapManager {
  /** Removes and returns the map meant for this request, if any. Called on every request. */
  @Nullable FlashMap retrieveAndUpdate(HttpServletRequest request, HttpServletResponse response);

  /** Keeps the map for a later request. Called before the redirect is sent. */
  void saveOutputFlashMap(
      FlashMap flashMap, HttpServletRequest request, HttpServletResponse response);
}
