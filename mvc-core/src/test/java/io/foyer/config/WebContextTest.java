package io.foyer.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.Component;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.RequestScope;
import io.foyer.annotation.Scope;
import io.foyer.annotation.ScopedProxyMode;
import io.foyer.annotation.SessionScope;
import io.foyer.dispatch.RequestContextHolder;
import io.foyer.dispatch.ServletRequestAttributes;
import jakarta.annotation.PreDestroy;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebContextTest {
  private static final String CART = "scopedTarget.cart";

  /** A session's attributes as the first version stored them: a cart of two, and its callback. */
  private static final String STORED_SESSION =
      """
      rO0ABXNyABFqYXZhLnV0aWwuSGFzaE1hcAUH2sHDFmDRAwACRgAKbG9hZEZhY3RvckkACXRocmVzaG9sZHhwP0AAAAAA
      AAx3CAAAABAAAAACdAAnaW8uZm95ZXIub25TZXNzaW9uRW5kLnNjb3BlZFRhcmdldC5jYXJ0c3IAHGlvLmZveWVyLmRp
      c3BhdGNoLlNlc3Npb25FbmQAAAAAAAAAAAIAAUwACGNhbGxiYWNrdAAUTGphdmEvbGFuZy9SdW5uYWJsZTt4cHNyACBp
      by5mb3llci5iZWFucy5pbnRlcm5hbC5EaXNwb3NhbAAAAAAAAAABAwAAeHB3AQFzcgAjaW8uZm95ZXIuY29uZmlnLldl
      YkNvbnRleHRUZXN0JENhcnQAAAAAAAAAAQIAA0kABWNvdW50TAAHcmVxdWVzdHQAKUxqYWthcnRhL3NlcnZsZXQvaHR0
      cC9IdHRwU2VydmxldFJlcXVlc3Q7TAAFdmlzaXR0ACZMaW8vZm95ZXIvY29uZmlnL1dlYkNvbnRleHRUZXN0JFZpc2l0
      O3hwAAAAAnN9AAAAAQAnamFrYXJ0YS5zZXJ2bGV0Lmh0dHAuSHR0cFNlcnZsZXRSZXF1ZXN0eHIAF2phdmEubGFuZy5y
      ZWZsZWN0LlByb3h54SfaIMwQQ8sCAAFMAAFodAAlTGphdmEvbGFuZy9yZWZsZWN0L0ludm9jYXRpb25IYW5kbGVyO3hw
      c3IAIWlvLmZveWVyLmJlYW5zLmludGVybmFsLkZvcndhcmRlcgAAAAAAAAABAgADQgAHdmVyc2lvbkwACnN1YmNsYXNz
      ZWR0ABFMamF2YS9sYW5nL0NsYXNzO0wAB3RhcmdldHN0AB1MamF2YS91dGlsL2Z1bmN0aW9uL1N1cHBsaWVyO3hwAXB+
      cgAdaW8uZm95ZXIuY29uZmlnLnNjb3BlLkN1cnJlbnQAAAAAAAAAABIAAHhyAA5qYXZhLmxhbmcuRW51bQAAAAAAAAAA
      EgAAeHB0AAdSRVFVRVNUc3EAfgAQAXZyACRpby5mb3llci5jb25maWcuV2ViQ29udGV4dFRlc3QkVmlzaXQAAAAAAAAA
      AAAAAHhwc3IAImlvLmZveWVyLmNvbmZpZy5zY29wZS5TY29wZWRUYXJnZXQAAAAAAAAAAQIAAUwAA2tleXQAEkxqYXZh
      L2xhbmcvU3RyaW5nO3hwdAAWaW8uZm95ZXIuc2NvcGVkOjp2aXNpdHVyABNbTGphdmEubGFuZy5TdHJpbmc7rdJW5+kd
      e0cCAAB4cAAAAAF0ACtpby5mb3llci5jb25maWcuV2ViQ29udGV4dFRlc3QkQ2FydCNhYmFuZG9ueHQAEXNjb3BlZFRh
      cmdldC5jYXJ0cQB+AAt4
      """;

  @TempDir Path webapp;

  private final ServletContext servletContext = mock(ServletContext.class);

  @Component("visit")
  @RequestScope
  static class Visit implements AutoCloseable {
    static final AtomicInteger closed = new AtomicInteger();
    private int count;

    int add() {
      return ++count;
    }

    @Override
    public void close() {
      closed.incrementAndGet();
    }
  }

  @Component("cart")
  @SessionScope
  static class Cart implements Serializable {
    private static final long serialVersionUID = 1L;

    @Autowired private Visit visit;
    @Autowired private HttpServletRequest request;
    private int count;

    String add() {
      return ++count + " " + visit.add() + " " + request.getMethod();
    }

    @PreDestroy
    private void abandon() {
      count = 100;
    }
  }

  record Page(Cart cart, Visit visit, HttpSession session, ServletContext servletContext) {}

  @BeforeEach
  void mockServletContext() throws IOException {
    Map<String, Object> attributes = new HashMap<>();
    when(servletContext.getInitParameterNames())
        .thenAnswer(call -> Collections.enumeration(List.of("a", "b")));
    when(servletContext.getInitParameter(any())).thenReturn("context");
    when(servletContext.getAttribute(any()))
        .thenAnswer(call -> attributes.get(call.<String>getArgument(0)));
    doAnswer(call -> attributes.put(call.getArgument(0), call.getArgument(1)))
        .when(servletContext)
        .setAttribute(any(), any());
    when(servletContext.getResource(any()))
        .thenAnswer(
            call ->
                Files.exists(file(call.getArgument(0)))
                    ? file(call.getArgument(0)).toUri().toURL()
                    : null);
    when(servletContext.getResourceAsStream(any()))
        .thenAnswer(call -> Files.newInputStream(file(call.getArgument(0))));
    when(servletContext.getResourcePaths("/WEB-INF/"))
        .thenReturn(Set.of("/WEB-INF/more-beans.xml"));
  }

  @AfterEach
  void leaveRequest() {
    RequestContextHolder.resetRequestAttributes();
  }

  private Path file(String path) {
    return webapp.resolve(path.substring(1));
  }

  private AnnotationConfigWebApplicationContext start(Class<?>... classes) {
    var context = new AnnotationConfigWebApplicationContext();
    context.setServletContext(servletContext);
    context.register(classes);
    context.refresh();
    return context;
  }

  private Page page() {
    return start(Page.class, Cart.class, Visit.class).getBean(Page.class);
  }

  private static HttpSession session(Map<String, Object> attributes) {
    HttpSession session = mock(HttpSession.class);
    when(session.getAttribute(any()))
        .thenAnswer(call -> attributes.get(call.<String>getArgument(0)));
    doAnswer(call -> attributes.put(call.getArgument(0), call.getArgument(1)))
        .when(session)
        .setAttribute(any(), any());
    return session;
  }

  private <T> T inRequest(HttpSession session, Supplier<T> work) {
    Map<String, Object> attributes = new HashMap<>();
    HttpServletRequest request = mock(HttpServletRequest.class);
    when(request.getMethod()).thenReturn("GET");
    when(request.getServletContext()).thenReturn(servletContext);
    when(request.getSession()).thenReturn(session);
    when(request.getSession(false)).thenReturn(session);
    when(request.getAttribute(any()))
        .thenAnswer(call -> attributes.get(call.<String>getArgument(0)));
    doAnswer(call -> attributes.put(call.getArgument(0), call.getArgument(1)))
        .when(request)
        .setAttribute(any(), any());
    ServletRequestAttributes current = new ServletRequestAttributes(request);
    RequestContextHolder.setRequestAttributes(current);
    T result = work.get();
    current.requestCompleted();
    return result;
  }

  @Test
  void eachRequestAndEachSessionHasItsOwnInstance() {
    Page page = page();
    HttpSession first = session(new HashMap<>());
    Visit.closed.set(0);

    assertThat(inRequest(first, () -> page.visit().add() + ", " + page.cart().add()))
        .isEqualTo("1, 1 2 GET");
    assertThat(inRequest(first, page.cart()::add)).isEqualTo("2 1 GET");
    assertThat(inRequest(session(new HashMap<>()), page.cart()::add)).isEqualTo("1 1 GET");
    assertThat(Visit.closed).hasValue(3);
    assertThat(inRequest(first, () -> page.session().getAttribute(CART)))
        .isExactlyInstanceOf(Cart.class);
    assertThat(page.servletContext()).isSameAs(servletContext);
  }

  @Test
  void aSessionBeanIsSetAgainAtItsFirstUseInARequestAndAtTheEnd() {
    Page page = page();
    Map<String, Object> attributes = new HashMap<>();
    inRequest(session(attributes), page.cart()::add);
    HttpSession later = session(attributes);
    inRequest(later, () -> page.cart().add() + page.cart().add());

    verify(later, times(2)).setAttribute(eq(CART), any());
  }

  @Test
  void aSessionBeanMovesToAnotherNodeWithItsProxiesAndItsDestroyCallback() throws Exception {
    Page page = page();
    HashMap<String, Object> attributes = new HashMap<>();
    inRequest(session(attributes), () -> page.cart().add() + page.cart().add());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(attributes);
    }

    assertContinues(bytes.toByteArray());
  }

  @Test
  void aSessionStoredByTheFirstVersionIsStillRead() throws Exception {
    assertContinues(Base64.getMimeDecoder().decode(STORED_SESSION));
  }

  @SuppressWarnings("unchecked")
  private void assertContinues(byte[] stored) throws Exception {
    var attributes =
        (Map<String, Object>) new ObjectInputStream(new ByteArrayInputStream(stored)).readObject();
    HttpSession session = session(attributes);

    assertThat(inRequest(session, page().cart()::add)).isEqualTo("3 1 GET");
    for (Object value : attributes.values()) {
      if (value instanceof HttpSessionBindingListener listener) {
        listener.valueUnbound(new HttpSessionBindingEvent(session(new HashMap<>()), "callback"));
      }
    }
    assertThat(((Cart) attributes.get(CART)).count).isEqualTo(100);
  }

  @Configuration
  static class Collected {
    @Bean
    @SessionScope
    @SuppressWarnings("NonApiType") // The proxy is to extend a class of the JDK.
    ArrayList<String> history() {
      return new ArrayList<>();
    }

    @Bean
    @Scope(value = "request", proxyMode = ScopedProxyMode.INTERFACES)
    StringBuilder notes() {
      return new StringBuilder("new");
    }

    @Bean
    @Scope("application")
    AtomicInteger hits() {
      return new AtomicInteger();
    }
  }

  @Test
  @SuppressWarnings("DirectInvocationOnMock") // The mock keeps real attributes.
  void classesOfTheJdkCanBeScopedToo() {
    var context = start(Collected.class);
    List<String> history = context.getBean(Collected.class).history();
    HttpSession session = session(new HashMap<>());
    inRequest(session, () -> history.add("a"));

    assertThat(inRequest(session, history::toString)).isEqualTo("[a]");
    assertThat(inRequest(session, context.getBean("notes", CharSequence.class)::length))
        .isEqualTo(3);
    assertThat(context.getBean("hits")).isSameAs(servletContext.getAttribute("hits"));
  }

  @Component("bare")
  @Scope("session")
  static class Bare {}

  record Holder(Bare bare) {}

  @Test
  void aScopedBeanWithoutAProxyCannotGoIntoASingleton() {
    assertThatThrownBy(() -> start(Holder.class, Bare.class))
        .hasMessageContaining("1 problem.")
        .hasMessageEndingWith(
            "parameter \"bare\": The bean \"bare\" has session scope, but this thread serves no request. To inject it into a longer-lived bean, give it a proxy with @RequestScope, @SessionScope or <aop:scoped-proxy/>.");
  }

  @Test
  void anXmlContextReadsTheFileNamedAfterItsServletAndSeesItsParameters() throws IOException {
    Files.createDirectories(file("/WEB-INF"));
    Files.writeString(
        file("/WEB-INF/shop-servlet.xml"), "<beans><import resource='*-beans.xml'/></beans>");
    Files.writeString(
        file("/WEB-INF/more-beans.xml"),
        """
        <beans xmlns:aop="http://www.springframework.org/schema/aop">
          <bean id="text" class="java.lang.String"><constructor-arg value="${a} ${b}"/></bean>
          <bean id="list" class="java.util.ArrayList" scope="request"><aop:scoped-proxy/></bean>
        </beans>""");
    ServletConfig config = mock(ServletConfig.class);
    when(config.getServletName()).thenReturn("shop");
    when(config.getServletContext()).thenReturn(servletContext);
    when(config.getInitParameterNames()).thenAnswer(call -> Collections.enumeration(List.of("a")));
    when(config.getInitParameter("a")).thenReturn("servlet");
    var context = new XmlWebApplicationContext();
    context.setServletConfig(config);
    context.refresh();

    assertThat(context.getBean("text")).isEqualTo("servlet context");
    assertThat(inRequest(session(new HashMap<>()), context.getBean("list", List.class)::size))
        .isZero();
    assertThat(context.getResource("WEB-INF/more-beans.xml").contentLength())
        .isEqualTo(Files.size(file("/WEB-INF/more-beans.xml")));
  }
}
