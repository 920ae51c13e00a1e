package io.foyer.view;

import static java.util.Objects.requireNonNullElse;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Settings;
import io.foyer.dispatch.FlashMap;
import io.foyer.dispatch.FlashMapManager;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.util.StringUtils;
import io.foyer.view.internal.UrlText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps flash maps in the session until their target request comes or they expire. A request whose
 * session holds none costs one attribute read and takes no lock.
 */
public class SessionFlashMapManager implements FlashMapManager {
  /** Holds an array that is replaced, never changed, so that replication sees every change. */
  private static final String ATTRIBUTE = "io.foyer.flashMaps";

  private int timeout = 180;

  public SessionFlashMapManager() {}

  /** Sets how many seconds a map waits for its request; 180 by default. */
  public void setFlashMapTimeout(int seconds) {
    timeout = seconds;
  }

  public int getFlashMapTimeout() {
    return timeout;
  }

  @Override
  public @Nullable FlashMap retrieveAndUpdate(
      HttpServletRequest request, HttpServletResponse response) {
    HttpSession session = request.getSession(false);
    try {
      return session == null || session.getAttribute(ATTRIBUTE) == null
          ? null
          : take(session, request);
    } catch (IllegalStateException invalidatedMeanwhile) {
      return null;
    }
  }

  private static @Nullable FlashMap take(HttpSession session, HttpServletRequest request) {
    synchronized (session) {
      List<FlashMap> waiting = unexpired(session);
      int best = -1;
      for (int i = 0; i < waiting.size(); i++) {
        if (isTarget(request, waiting.get(i))
            && (best < 0 || waiting.get(i).compareTo(waiting.get(best)) < 0)) {
          best = i;
        }
      }
      FlashMap taken = best < 0 ? null : waiting.remove(best);
      if (waiting.isEmpty()) {
        session.removeAttribute(ATTRIBUTE);
      } else if (session.getAttribute(ATTRIBUTE) instanceof FlashMap[] stored
          && stored.length != waiting.size()) {
        session.setAttribute(ATTRIBUTE, waiting.toArray(new FlashMap[0]));
      }
      return taken;
    }
  }

  /**
   * {@inheritDoc}
   *
   * @throws io.foyer.http.ResponseStatusException with 429, if as many maps are waiting as {@code
   *     foyer.limits.flash-entries} allows
   */
  @Override
  public void saveOutputFlashMap(
      FlashMap flash, HttpServletRequest request, HttpServletResponse response) {
    if (flash.isEmpty()) {
      return;
    }
    String path = flash.getTargetRequestPath();
    if (path != null && !path.isEmpty()) {
      String absolute =
          path.startsWith("/")
              ? path
              : StringUtils.applyRelativePath(request.getRequestURI(), path);
      flash.setTargetRequestPath(comparable(StringUtils.cleanPath(absolute)));
    }
    flash.startExpirationPeriod(timeout);
    HttpSession session = request.getSession();
    synchronized (session) {
      List<FlashMap> waiting = unexpired(session);
      long most = Settings.current().limit(Limit.FLASH_ENTRIES);
      if (waiting.size() >= most) {
        throw new LimitExceededException(Limit.FLASH_ENTRIES, most);
      }
      waiting.add(flash);
      session.setAttribute(ATTRIBUTE, waiting.toArray(new FlashMap[0]));
    }
  }

  private static List<FlashMap> unexpired(HttpSession session) {
    List<FlashMap> waiting = new ArrayList<>();
    if (session.getAttribute(ATTRIBUTE) instanceof FlashMap[] stored) {
      for (FlashMap flash : stored) {
        if (!flash.isExpired()) {
          waiting.add(flash);
        }
      }
    }
    return waiting;
  }

  /** Reads the query itself, since asking for parameters would consume a form body. */
  private static boolean isTarget(HttpServletRequest request, FlashMap flash) {
    RequestContext sent = new RequestContext(request);
    String target = flash.getTargetRequestPath();
    if (target != null && !target.isEmpty()) {
      String path = comparable(sent.getRequestUri());
      if (!path.equals(target) && !path.equals(target + "/")) {
        return false;
      }
    }
    List<String> query = Arrays.asList(requireNonNullElse(sent.getQueryString(), "").split("&"));
    for (int i = 0; i < query.size(); i++) {
      query.set(i, UrlText.decode(query.get(i), true));
    }
    for (Map.Entry<String, List<String>> param : flash.getTargetRequestParams().entrySet()) {
      for (String value : param.getValue()) {
        if (!query.contains(UrlText.decode(param.getKey() + "=" + value, true))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The decoded path, without the session id that a container may have put at its end. */
  private static String comparable(String path) {
    int parameters = path.indexOf(';', path.lastIndexOf('/') + 1);
    return UrlText.decode(parameters < 0 ? path : path.substring(0, parameters), false);
  }
}
