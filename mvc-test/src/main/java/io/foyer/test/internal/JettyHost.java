package io.foyer.test.internal;

import io.foyer.jetty.FoyerServer;
import io.foyer.test.mock.MockHttpServletRequest;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.GenericServlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.ee11.servlet.FilterHolder;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * A Jetty that lends its JSP engine, default servlet and error pages to whichever test is calling.
 * Tests with the same web root and paths share one until the JVM exits, so a JSP compiles once.
 */
final class JettyHost {
  private static final String VISIT = "X-MockMvc-Visit";
  private static final Map<Site, JettyHost> RUNNING = new ConcurrentHashMap<>();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private record Site(@Nullable String root, String contextPath, String mapping) {}

  private final Map<String, LiveVisit> visits = new ConcurrentHashMap<>();
  private final URI url;

  static JettyHost forRequest(MockHttpServletRequest request) {
    String root = request.getServletContext().getRealPath("/");
    String mapping =
        request.getPathInfo() == null || request.getServletPath().isEmpty()
            ? "/"
            : request.getServletPath() + "/*";
    return RUNNING.computeIfAbsent(
        new Site(root, request.getContextPath(), mapping), JettyHost::new);
  }

  private JettyHost(Site site) {
    FoyerServer.Builder builder =
        FoyerServer.serving(new Relay())
            .port(0)
            .contextPath(site.contextPath())
            .mappings(site.mapping())
            .stopTimeout(Duration.ZERO);
    Path root = site.root() == null ? null : Path.of(site.root());
    if (root != null && Files.isDirectory(root)) {
      builder.documentRoot(root);
      Path descriptor = root.resolve("WEB-INF/web.xml");
      if (Files.exists(descriptor)) {
        builder.customize(
            context -> context.setDescriptor(PageDescriptor.from(descriptor).toString()));
      }
    }
    builder.customize(
        context -> {
          ((QueuedThreadPool) context.getServer().getThreadPool()).setDaemon(true);
          FilterHolder entrance = new FilterHolder(this::enter);
          entrance.setAsyncSupported(true);
          context.addFilter(entrance, "/*", EnumSet.allOf(DispatcherType.class));
        });
    url = builder.start().url();
  }

  Recording send(LiveVisit visit) throws Exception {
    String id = UUID.randomUUID().toString();
    HttpRequest request = WireRequest.of(visit.request(), url).header(VISIT, id).build();
    visits.put(id, visit);
    return visit.follow(
        CLIENT
            .sendAsync(request, visit::receive)
            .whenComplete((response, failure) -> visits.remove(id)));
  }

  private void enter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest http = (HttpServletRequest) request;
    LiveVisit visit =
        request.getAttribute(LiveVisit.ATTRIBUTE) instanceof LiveVisit known
            ? known
            : visits.get(String.valueOf(http.getHeader(VISIT)));
    if (visit == null) {
      ((HttpServletResponse) response).setStatus(HttpServletResponse.SC_FORBIDDEN);
    } else {
      visit.enter(http, (HttpServletResponse) response, chain);
    }
  }

  /** Stands where the dispatcher would, and calls that of the test. */
  private static final class Relay extends GenericServlet {
    @Override
    public void service(ServletRequest request, ServletResponse response)
        throws ServletException, IOException {
      ((LiveVisit) request.getAttribute(LiveVisit.ATTRIBUTE))
          .dispatcher()
          .service(request, response);
    }
  }
}
