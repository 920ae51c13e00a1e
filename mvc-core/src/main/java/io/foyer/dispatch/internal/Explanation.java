package io.foyer.dispatch.internal;

import io.foyer.core.internal.LogText;
import io.foyer.core.internal.Settings;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.ProblemDetail;
import io.foyer.util.HtmlUtils;
import java.io.IOException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says why something was not found: in the debug log, and in development to the client too. */
public final class Explanation {
  private static final Logger log = LoggerFactory.getLogger("io.foyer.explain");

  private Explanation() {}

  /** Whether anyone would read an explanation, so that it is worth working out. */
  public static boolean isWanted(Exchange exchange) {
    return exchange.settings().development() || log.isDebugEnabled();
  }

  /** Logs the explanation. In development it also sends it, as a page or JSON, and returns true. */
  public static boolean send(Exchange exchange, int status, String title, List<String> lines)
      throws IOException {
    if (log.isDebugEnabled()) {
      StringBuilder text = new StringBuilder(LogText.of(title));
      for (String line : lines) {
        text.append("\n  ").append(LogText.of(line));
      }
      log.debug("{}", text);
    }
    if (!exchange.settings().development() || exchange.response().isCommitted()) {
      return false;
    }
    String accept = exchange.request().getHeader("Accept");
    if (accept != null && accept.contains("text/html")) {
      ErrorBodies.send(
          exchange.response(), status, "text/html;charset=UTF-8", page(status, title, lines));
    } else {
      ProblemDetail problem =
          ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(status), title);
      problem.setProperty("nearest", lines);
      ErrorBodies.sendProblem(exchange, problem);
    }
    return true;
  }

  private static String page(int status, String title, List<String> lines) {
    StringBuilder page =
        new StringBuilder("<!DOCTYPE html><meta charset=utf-8><title>").append(status);
    page.append(
        "</title><body style='font:16px/1.6 system-ui;margin:3em auto;max-width:60em'><h1>");
    page.append(HtmlUtils.htmlEscape(title)).append("</h1><ul>");
    for (String line : lines) {
      page.append("<li><code>").append(HtmlUtils.htmlEscape(line)).append("</code>");
    }
    return page + "</ul><p>You see this page because " + Settings.DEVELOPMENT + " is on.";
  }
}
