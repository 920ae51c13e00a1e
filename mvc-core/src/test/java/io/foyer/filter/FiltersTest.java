package io.foyer.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.foyer.context.WebApplicationContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FiltersTest {
  private final HttpServletRequest request = mock(HttpServletRequest.class);
  private final HttpServletResponse response = mock(HttpServletResponse.class);
  private final FilterChain chain = mock(FilterChain.class);
  private final ServletContext application = mock(ServletContext.class);

  static final class Counter extends OncePerRequestFilter {
    int step = 1;
    int count;

    public void setStep(int step) {
      this.step = step;
    }

    @Override
    protected void doFilterInternal(
        HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws ServletException, IOException {
      count += step;
      chain.doFilter(request, response);
    }
  }

  @BeforeEach
  void giveTheRequestAttributes() {
    Map<String, Object> attributes = new HashMap<>();
    when(request.getAttribute(any())).then(call -> attributes.get(call.<String>getArgument(0)));
    doAnswer(call -> attributes.put(call.getArgument(0), call.getArgument(1)))
        .when(request)
        .setAttribute(any(), any());
    doAnswer(call -> attributes.remove(call.<String>getArgument(0)))
        .when(request)
        .removeAttribute(any());
  }

  @Test
  void aOncePerRequestFilterSkipsNestedAndErrorDispatches() throws Exception {
    Counter counter = new Counter();
    counter.doFilter(request, response, (in, out) -> counter.doFilter(in, out, chain));
    assertThat(counter.count).isEqualTo(1);
    counter.doFilter(request, response, chain);
    when(request.getDispatcherType()).thenReturn(DispatcherType.ERROR);
    counter.doFilter(request, response, chain);
    assertThat(counter.count).isEqualTo(2);
  }

  @Test
  void initParamsReachSetters() throws ServletException {
    Counter counter = new Counter();
    counter.init(config(Map.of("step", " 5 ", "readByTheSubclass", "x")));
    assertThat(counter.step).isEqualTo(5);
  }

  @Test
  void anUnfitInitParamStopsTheFilter() {
    assertThatThrownBy(
            () -> new CharacterEncodingFilter().init(config(Map.of("encoding", "UTF-9"))))
        .hasMessage("The init-param encoding of the filter audit cannot be \"UTF-9\".");
  }

  @Test
  void anEncodingIsOnlyADefaultUnlessForced() throws Exception {
    when(request.getCharacterEncoding()).thenReturn("GBK");
    new CharacterEncodingFilter("UTF-8").doFilter(request, response, chain);
    verify(request, never()).setCharacterEncoding("UTF-8");
    new CharacterEncodingFilter("UTF-8", true).doFilter(request, response, chain);
    verify(request).setCharacterEncoding("UTF-8");
    verify(response).setCharacterEncoding("UTF-8");
  }

  @Test
  void aProxyFindsItsBeanInAContextThatStartsLater() throws Exception {
    Filter bean = mock(Filter.class);
    WebApplicationContext context = mock(WebApplicationContext.class);
    when(context.getBean("audit", Filter.class)).thenReturn(bean);
    FilterConfig config =
        config(Map.of("contextAttribute", "beans", "targetFilterLifecycle", "true"));
    DelegatingFilterProxy proxy = new DelegatingFilterProxy();
    proxy.init(config);
    assertThatThrownBy(() -> proxy.doFilter(request, response, chain))
        .hasMessage("The filter audit finds no context to take the bean audit from.");
    when(application.getAttribute("beans")).thenReturn(context);
    proxy.doFilter(request, response, chain);
    proxy.destroy();
    verify(bean).init(config);
    verify(bean).doFilter(request, response, chain);
    verify(bean).destroy();
  }

  private FilterConfig config(Map<String, String> params) {
    FilterConfig config = mock(FilterConfig.class);
    when(config.getFilterName()).thenReturn("audit");
    when(config.getServletContext()).thenReturn(application);
    when(config.getInitParameterNames()).thenReturn(Collections.enumeration(params.keySet()));
    params.forEach((name, value) -> when(config.getInitParameter(name)).thenReturn(value));
    return config;
  }
}
