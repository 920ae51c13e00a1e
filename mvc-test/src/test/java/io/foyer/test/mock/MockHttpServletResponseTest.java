package io.foyer.test.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.http.Cookie;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class MockHttpServletResponseTest {
  private final MockHttpServletResponse response = new MockHttpServletResponse();

  @Test
  void writtenTextShowsAtOnceButOnlyAFlushCommits() throws IOException {
    response.getWriter().print("abc");
    assertThat(response.getContentAsString()).isEqualTo("abc");
    assertThat(response.isCommitted()).isFalse();
    response.getWriter().flush();
    assertThat(response.isCommitted()).isTrue();
  }

  @Test
  void overflowingTheBufferCommits() throws IOException {
    response.setBufferSize(4);
    response.getOutputStream().write(new byte[4]);
    assertThat(response.isCommitted()).isFalse();
    assertThatIllegalStateException().isThrownBy(() -> response.setBufferSize(8));
    response.getOutputStream().write(1);
    assertThat(response.isCommitted()).isTrue();
  }

  @Test
  void reachingTheDeclaredLengthEndsTheResponse() throws IOException {
    response.setContentLength(3);
    response.getWriter().print("abcdef");
    assertThat(response.isCommitted()).isTrue();
    assertThat(response.getContentAsString()).isEqualTo("abc");
  }

  @Test
  void afterCommitTheHeadIsFrozenAndTheBodyGoesOn() throws IOException {
    response.flushBuffer();
    response.setStatus(404);
    response.setHeader("Late", "yes");
    response.setContentType("text/plain");
    response.addCookie(new Cookie("late", "yes"));
    response.setLocale(Locale.FRENCH);
    response.getWriter().print("more");
    assertThat(response.getStatus()).isEqualTo(200);
    assertThat(response.getHeaderNames()).isEmpty();
    assertThat(response.getCookies()).isEmpty();
    assertThat(response.getContentAsString()).isEqualTo("more");
  }

  @Test
  void afterCommitNothingCanBeTakenBack() {
    response.flushBuffer();
    assertThatIllegalStateException()
        .isThrownBy(response::reset)
        .withMessage("Cannot reset: the response is already committed.");
    assertThatIllegalStateException().isThrownBy(response::resetBuffer);
    assertThatIllegalStateException().isThrownBy(() -> response.sendError(500));
    assertThatIllegalStateException().isThrownBy(() -> response.sendRedirect("/"));
    assertThatIllegalStateException()
        .isThrownBy(
            () -> new MockRequestDispatcher("/a").forward(new MockHttpServletRequest(), response));
  }

  @Test
  void resetClearsTheHeadAndTheChoiceOfWriterButResetBufferOnlyTheBody() throws IOException {
    response.setStatus(201);
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().print("x");
    response.resetBuffer();
    assertThat(response.getContentAsString()).isEmpty();
    assertThat(response.getStatus()).isEqualTo(201);
    assertThatIllegalStateException().isThrownBy(response::getOutputStream);
    response.reset();
    assertThat(response.getStatus()).isEqualTo(200);
    assertThat(response.getContentType()).isNull();
    assertThat(response.getCharacterEncoding()).isEqualTo("ISO-8859-1");
    assertThat(response.getOutputStream()).isNotNull();
    assertThatIllegalStateException().isThrownBy(response::getWriter);
  }

  @Test
  void anErrorOrRedirectDropsWhatCameBeforeAndAfter() throws IOException {
    response.getWriter().print("before");
    response.sendError(403, "No");
    response.getWriter().print("after");
    assertThat(response.getContentAsString()).isEmpty();
    assertThat(response.getErrorMessage()).isEqualTo("No");
    var redirect = new MockHttpServletResponse();
    redirect.getWriter().print("before");
    redirect.sendRedirect("/next");
    assertThat(redirect.getStatus()).isEqualTo(302);
    assertThat(redirect.getRedirectedUrl()).isEqualTo("/next");
    assertThat(redirect.getContentAsString()).isEmpty();
  }

  @Test
  void theWriterFixesTheCharset() throws IOException {
    response.setContentType("text/plain");
    response.getWriter().print("é");
    response.setCharacterEncoding("UTF-8");
    response.setContentType("text/html;charset=UTF-8");
    assertThat(response.getContentType()).isEqualTo("text/html;charset=ISO-8859-1");
    assertThat(response.getContentAsByteArray()).containsExactly(0xE9);
  }

  @Test
  void theCharsetAndTheTypeCanBeSetInEitherOrder() {
    response.setCharacterEncoding("UTF-8");
    assertThat(response.getContentType()).isNull();
    response.setHeader("content-type", "text/html");
    assertThat(response.getContentType()).isEqualTo("text/html;charset=UTF-8");
    response.setCharacterEncoding((String) null);
    assertThat(response.getContentType()).isEqualTo("text/html");
  }

  @Test
  void jsonIsUtf8WithoutSayingSoEvenWhenACharacterIsSplit() throws IOException {
    response.setContentType("application/problem+json");
    for (char half : "😀".toCharArray()) {
      response.getWriter().write(half);
    }
    assertThat(response.getContentAsString()).isEqualTo("😀");
    assertThat(response.getContentType()).isEqualTo("application/problem+json");
  }

  @Test
  void anUnknownCharsetFailsWhenTheWriterIsTaken() {
    response.setCharacterEncoding("nonesuch");
    assertThatThrownBy(response::getWriter).isInstanceOf(UnsupportedEncodingException.class);
  }

  @Test
  void headersIgnoreCaseAndNullRemovesThem() {
    response.addHeader("Vary", "A");
    response.addHeader("vary", "B");
    response.setDateHeader("Expires", 86_400_000);
    assertThat(response.getHeaders("VARY")).containsExactly("A", "B");
    assertThat(response.getHeader("expires")).isEqualTo("Fri, 02 Jan 1970 00:00:00 GMT");
    response.setHeader("Vary", null);
    assertThat(response.getHeaderNames()).containsExactly("Expires");
  }

  @Test
  void cookiesAndTheirHeadersAgree() {
    MockCookie cookie = new MockCookie("a", "1");
    cookie.setPath("/");
    cookie.setHttpOnly(true);
    cookie.setSameSite("Lax");
    response.addCookie(cookie);
    response.addHeader("Set-Cookie", "b=2=3; Max-Age=60; secure; Partitioned");
    assertThat(response.getHeader("Set-Cookie")).isEqualTo("a=1; Path=/; HttpOnly; SameSite=Lax");
    MockCookie parsed = (MockCookie) response.getCookie("b");
    assertThat(parsed.getValue()).isEqualTo("2=3");
    assertThat(parsed.getMaxAge()).isEqualTo(60);
    assertThat(parsed.getSecure()).isTrue();
    assertThat(parsed.isPartitioned()).isTrue();
  }
}
