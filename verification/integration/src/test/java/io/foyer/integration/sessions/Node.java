package io.foyer.integration.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.DispatcherServlet;
import io.foyer.integration.Client;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.servlet.ServletHolder;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.session.DatabaseAdaptor;
import org.eclipse.jetty.session.DefaultSessionIdManager;
import org.eclipse.jetty.session.JDBCSessionDataStore;
import org.eclipse.jetty.session.NullSessionCache;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.LifeCycle;

/**
 * A Jetty that serves {@link Checkout} and keeps its sessions in a database, as the manual says.
 */
final class Node implements AutoCloseable {
  private final Server server = new Server();
  private final ServerConnector connector = new ServerConnector(server, 1, 1);
  private final Semaphore mayEnd = new Semaphore(0);
  private final Semaphore finished = new Semaphore(0);

  Node(String name, DataSource database) throws Exception {
    DefaultSessionIdManager ids = new DefaultSessionIdManager(server);
    ids.setWorkerName(name);
    server.addBean(ids, true);

    ServletContextHandler context =
        new ServletContextHandler("/app", ServletContextHandler.SESSIONS);
    DatabaseAdaptor adaptor = new DatabaseAdaptor();
    adaptor.setDatasource(database);
    JDBCSessionDataStore store = new JDBCSessionDataStore();
    store.setDatabaseAdaptor(adaptor);
    NullSessionCache cache = new NullSessionCache(context.getSessionHandler());
    cache.setSessionDataStore(store);
    cache.setFlushOnResponseCommit(true);
    context.getSessionHandler().setSessionCache(cache);

    ServletHolder dispatcher = new ServletHolder("dispatcher", DispatcherServlet.class);
    context.addServlet(dispatcher, "/");
    dispatcher.setInitParameter("contextConfigLocation", Checkout.class.getName());
    dispatcher.setInitOrder(1);
    context.addFilter(this::linger, "/*", EnumSet.of(DispatcherType.REQUEST));
    connector.setHost("127.0.0.1");
    server.addConnector(connector);
    server.setHandler(
        new Handler.Wrapper(context) {
          @Override
          public boolean handle(Request request, Response response, Callback callback)
              throws Exception {
            Request.addCompletionListener(request, failure -> finished.release());
            return super.handle(request, response, callback);
          }
        });
    server.start();
  }

  /** Holds each request between its response and its end, as a busy server might. */
  private void linger(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    chain.doFilter(request, response);
    mayEnd.acquireUninterruptibly();
  }

  Client client() {
    return new Client(connector.getLocalPort(), "/app", false);
  }

  void letRequestEnd() {
    mayEnd.release();
  }

  /** Waits until Jetty has written the request's session for the last time. */
  void awaitEndOfRequest() throws InterruptedException {
    assertThat(finished.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
  }

  @Override
  public void close() {
    mayEnd.release(100);
    LifeCycle.stop(server);
  }
}
