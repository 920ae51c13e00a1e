package io.foyer.test.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

class MockHttpServletRequestTest {
  private final MockHttpServletRequest request = new MockHttpServletRequest("POST", "/books");

  private void form(String body) {
    request.setContentType("application/x-www-form-urlencoded");
    request.setContent(body.getBytes(UTF_8));
  }

  @Test
  void aFormJoinsTheParametersAndIsThenSpent() throws IOException {
    request.addParameter("a", "0");
    form("a=1&b=%C3%A9+x&c");
    assertThat(request.getParameterValues("a")).containsExactly("0", "1");
    assertThat(request.getParameter("b")).isEqualTo("é x");
    assertThat(request.getParameter("c")).isEmpty();
    assertThat(request.getInputStream().read()).isEqualTo(-1);
  }

  @Test
  void aFormWhoseStreamWasTakenGivesNoParameters() throws IOException {
    form("a=1");
    InputStream stream = request.getInputStream();
    assertThat(request.getParameterMap()).isEmpty();
    assertThat(stream.readAllBytes()).asString().isEqualTo("a=1");
  }

  @Test
  void theBodyIsAStreamOrAReaderButNotBoth() throws IOException {
    request.setContent(new byte[] {(byte) 0xE9});
    assertThat(request.getReader().readLine()).isEqualTo("é");
    request.setCharacterEncoding("UTF-8");
    assertThat(request.getCharacterEncoding()).isNull();
    assertThatIllegalStateException()
        .isThrownBy(request::getInputStream)
        .withMessage("getReader() has already been called on this request.");
  }

  @Test
  void theContentTypeNamesTheCharset() throws IOException {
    request.addHeader("content-type", "text/plain; charset=\"UTF-16BE\"");
    request.setContent(new byte[] {0, 'a'});
    assertThat(request.getReader().readLine()).isEqualTo("a");
  }

  @Test
  void headersAreConvertedOrRefused() {
    request.addHeader("If-Modified-Since", "Fri, 02 Jan 1970 00:00:00 GMT");
    request.addHeader("Many", List.of(1, 2));
    assertThat(request.getDateHeader("if-modified-since")).isEqualTo(86_400_000);
    assertThat(Collections.list(request.getHeaders("many"))).containsExactly("1", "2");
    assertThat(request.getIntHeader("absent")).isEqualTo(-1);
    request.addHeader("Date", "soon");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> request.getDateHeader("Date"))
        .withMessage("Header Date is not a date: soon");
  }

  @Test
  void localesCookiesAndHostFollowTheirHeaders() {
    assertThat(request.getCookies()).isNull();
    assertThat(request.getRequestURL()).hasToString("http://localhost/books");
    request.addHeader("Accept-Language", "de;q=0.5, fr-CA");
    request.addHeader("Cookie", "a=1; broken; b=\"2\"");
    request.addHeader("Host", "[::1]:8443");
    assertThat(Collections.list(request.getLocales()))
        .containsExactly(Locale.CANADA_FRENCH, Locale.GERMAN);
    assertThat(request.getCookies()).extracting(Cookie::getValue).containsExactly("1", "2");
    assertThat(request.getRequestURL()).hasToString("http://[::1]:8443/books");
  }

  @Test
  void anInvalidatedSessionRefusesUseAndIsReplaced() {
    assertThat(request.getSession(false)).isNull();
    HttpSession first = request.getSession();
    String id = first.getId();
    assertThat(request.changeSessionId()).isNotEqualTo(id);
    first.invalidate();
    assertThatIllegalStateException()
        .isThrownBy(() -> first.getAttribute("a"))
        .withMessage("The session has been invalidated.");
    assertThatIllegalStateException().isThrownBy(first::invalidate);
    assertThat(request.getSession(false)).isNull();
    assertThatIllegalStateException().isThrownBy(request::changeSessionId);
    assertThat(request.getSession()).isNotSameAs(first);
  }

  @Test
  void sessionValuesHearOfBindingAndUnbinding() {
    List<String> events = new ArrayList<>();
    var value =
        new HttpSessionBindingListener() {
          @Override
          public void valueBound(HttpSessionBindingEvent event) {
            events.add("bound " + event.getName());
          }

          @Override
          public void valueUnbound(HttpSessionBindingEvent event) {
            events.add("unbound " + event.getName());
          }
        };
    HttpSession session = new MockHttpSession();
    session.setAttribute("cart", value);
    session.setAttribute("cart", value);
    session.invalidate();
    assertThat(events).containsExactly("bound cart", "unbound cart");
  }

  @Test
  void asyncNeedsSupportAndEndsOnce() throws IOException {
    assertThatIllegalStateException().isThrownBy(request::startAsync);
    request.setAsyncSupported(true);
    AsyncContext async = request.startAsync();
    AsyncListener listener = mock(AsyncListener.class);
    async.addListener(listener);
    assertThatIllegalStateException().isThrownBy(request::startAsync);
    async.complete();
    async.complete();
    verify(listener).onComplete(Mockito.any());
    assertThat(request.isAsyncStarted()).isFalse();
    assertThatIllegalStateException().isThrownBy(async::dispatch);
  }

  @Test
  void filesPartsAndParametersOfAnUploadAgree() throws Exception {
    var upload = new MockMultipartHttpServletRequest();
    upload.addFile(new MockMultipartFile("cover", "a.png", "image/png", new byte[] {1}));
    upload.addPart(new MockPart("text", "b.txt", new byte[] {2}));
    upload.addPart(new MockPart("title", "É".getBytes(UTF_8)));
    assertThat(upload.getPart("cover").getContentType()).isEqualTo("image/png");
    assertThat(upload.getFile("text").getBytes()).containsExactly(2);
    assertThat(upload.getParameterMap()).containsOnlyKeys("title");
    assertThat(upload.getParameter("title")).isEqualTo("É");
  }

  @Test
  void aChainRunsOnceUntilItIsReset() throws Exception {
    var chain = new MockFilterChain();
    var response = new MockHttpServletResponse();
    chain.doFilter(request, response);
    assertThat(chain.getRequest()).isSameAs(request);
    assertThatIllegalStateException().isThrownBy(() -> chain.doFilter(request, response));
    chain.reset();
    assertThat(chain.getRequest()).isNull();
  }
}
