package io.foyer.compatibility;

import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.eclipse.jetty.ee11.webapp.MetaInfConfiguration;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;

/** Jetty with one WAR. It supplies its port, since only JDK types leave its class loader. */
public final class JettyHost implements IntSupplier, AutoCloseable {
  private final Server server = new Server();
  private final ServerConnector connector = new ServerConnector(server, 1, 1);

  public JettyHost(Path war) throws Exception {
    connector.setHost("127.0.0.1");
    server.addConnector(connector);
    WebAppContext app = new WebAppContext(war.toString(), "/app");
    app.setAttribute(MetaInfConfiguration.WEBINF_JAR_PATTERN, ".*/[^/]*(mvc|jstl)[^/]*\\.jar$");
    app.setThrowUnavailableOnStartupException(true);
    server.setHandler(app);
    try {
      server.start();
    } catch (Exception refused) {
      close();
      throw refused;
    }
  }

  @Override
  public int getAsInt() {
    return connector.getLocalPort();
  }

  @Override
  public void close() {
    LifeCycle.stop(server);
  }
}
