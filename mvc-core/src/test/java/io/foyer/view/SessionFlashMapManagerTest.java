package io.foyer.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.foyer.dispatch.FlashMap;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SessionFlashMapManagerTest {
  private final SessionFlashMapManager manager = new SessionFlashMapManager();
  private final Map<String, Object> attributes = new HashMap<>();
  private final HttpSession session = mock(HttpSession.class);
  private final HttpServletResponse response = mock(HttpServletResponse.class);

  @BeforeEach
  void backTheSession() {
    when(session.getAttribute(any())).then(call -> attributes.get(call.<String>getArgument(0)));
    doAnswer(call -> attributes.put(call.getArgument(0), call.getArgument(1)))
        .when(session)
        .setAttribute(any(), any());
    doAnswer(call -> attributes.remove(call.<String>getArgument(0)))
        .when(session)
        .removeAttribute(any());
  }

  private HttpServletRequest request(String uri, String query) {
    HttpServletRequest request = mock(HttpServletRequest.class);
    when(request.getRequestURI()).thenReturn(uri);
    when(request.getQueryString()).thenReturn(query);
    when(request.getSession()).thenReturn(session);
    when(request.getSession(false)).thenReturn(session);
    return request;
  }

  private void save(String note, String path, String tab) {
    FlashMap flash = new FlashMap().addTargetRequestParam("tab", tab);
    flash.put("note", note);
    flash.setTargetRequestPath(path);
    manager.saveOutputFlashMap(flash, request("/app/orders/new", null), response);
  }

  private Object take(String uri, String query) {
    FlashMap flash = manager.retrieveAndUpdate(request(uri, query), response);
    return flash == null ? null : flash.get("note");
  }

  @Test
  void eachTabGetsItsOwnAttributesOnce() {
    save("any", "/app/done", null);
    save("second", "/app/done", "a%20b");

    assertThat(take("/app/other", null)).isNull();
    assertThat(take("/app/done", "x=%&tab=a+b")).isEqualTo("second");
    assertThat(take("/app/done", "tab=a+b")).isEqualTo("any");
    assertThat(attributes).isEmpty();
  }

  @Test
  void aRelativeTargetMatchesDespiteEncodingAndSessionId() {
    save("found", "../caf%C3%A9", null);

    assertThat(take("/app/caf%c3%a9;jsessionid=1", null)).isEqualTo("found");
  }

  @Test
  void expiredMapsAreDropped() {
    manager.setFlashMapTimeout(-1);
    save("late", "/app/done", null);

    assertThat(take("/app/done", null)).isNull();
    assertThat(attributes).isEmpty();
  }

  @Test
  void theSessionIsWrittenOnEveryChangeAndOnlyThen() {
    save("a", "/app/a", null);
    save("b", "/app/b", null);
    take("/app/other", null);
    verify(session, times(2)).setAttribute(any(), any());

    take("/app/a", null);
    verify(session, times(3)).setAttribute(any(), any());
  }

  @Test
  void nothingToDoCreatesNoSession() {
    HttpServletRequest request = mock(HttpServletRequest.class);

    manager.saveOutputFlashMap(new FlashMap(), request, response);
    assertThat((Object) manager.retrieveAndUpdate(request, response)).isNull();
    verify(request, never()).getSession();
    verify(request, never()).getSession(true);
  }
}
