package io.foyer.jetty;

import static java.util.Objects.requireNonNull;

import io.foyer.DispatcherServlet;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.core.StartupException;
import jakarta.servlet.Filter;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An application running on embedded Jetty.
 *
 * <pre>{@code
 * FoyerServer server = FoyerServer.scanning("com.example").port(8080).start();
 * System.out.println(server.url());
 * }</pre>
 *
 * <p>The server keeps the JVM alive until it is closed. It also stops when the JVM is told to exit,
 * and either way lets requests in progress finish first.
 */
public final class FoyerServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FoyerServer.class);

  private final Server server;
  private final URI url;

  private FoyerServer(Server server, URI url) {
    this.server = server;
    this.url = url;
  }

  /** Serves the controllers and other components of these packages. */
  public static Builder scanning(String... packages) {
    if (packages.length == 0) {
      throw new IllegalArgumentException("Name at least one package to scan.");
    }
    var context = new AnnotationConfigWebApplicationContext();
    context.scan(packages);
    return serving(new DispatcherServlet(context));
  }

  /** Serves what these configuration classes, controllers or other components declare. */
  public static Builder configuredBy(Class<?>... classes) {
    if (classes.length == 0) {
      throw new IllegalArgumentException("Name at least one class.");
    }
    var context = new AnnotationConfigWebApplicationContext();
    context.register(classes);
    return serving(new DispatcherServlet(context));
  }

  /** Serves a dispatcher that you made yourself, such as one with a context read from XML. */
  public static Builder serving(Servlet dispatcher) {
    return new Builder(new Deployment(dispatcher, null));
  }

  /**
   * Serves a WAR, or a folder laid out like one, as its web.xml and initializers say. Classes that
   * are not under its {@code WEB-INF} come from the class path, so {@code src/main/webapp} will do.
   */
  public static Builder deploying(Path webapp) {
    return new Builder(new Deployment(null, webapp));
  }

  /**
   * Deploys a WAR or folder, prints its URL, and runs until the JVM is stopped. The arguments are
   * {@code WEBAPP [--port N] [--host NAME] [--context-path PATH]}.
   */
  public static void main(String[] arguments) {
    try {
      System.out.println("Serving " + CommandLine.read(arguments).start().url());
    } catch (StartupException | IllegalArgumentException | UncheckedIOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** The application's root, ending in a slash. */
  public URI url() {
    return url;
  }

  /** The port in use, which is news if 0 was asked for. */
  public int port() {
    return url.getPort();
  }

  /** Waits until the server has stopped. */
  public void join() throws InterruptedException {
    server.join();
  }

  /** Refuses new requests, waits for those in progress, and then shuts the application down. */
  @Override
  public void close() {
    try {
      server.stop();
    } catch (TimeoutException e) {
      LOG.warn(
          "Requests were still running after {} ms, and were cut off.", server.getStopTimeout());
    } catch (Exception e) {
      throw new IllegalStateException("The server did not stop cleanly.", e);
    }
  }

  /** The choices to make before the server starts. A builder starts one server. */
  public static final class Builder {
    private final Deployment deployment;
    private String host = InetAddress.getLoopbackAddress().getHostAddress();
    private int port = 8080;
    private Duration stopTimeout = Duration.ofSeconds(10);
    private Consumer<WebAppContext> customizer = context -> {};
    private boolean started;

    private Builder(Deployment deployment) {
      this.deployment = deployment;
    }

    /** The address to listen on: loopback by default, {@code 0.0.0.0} for all. */
    public Builder host(String host) {
      this.host = requireNonNull(host);
      return this;
    }

    /** The port to listen on: 8080 by default, 0 for any that is free. */
    public Builder port(int port) {
      if (port < 0 || port > 65_535) {
        throw new IllegalArgumentException("A port is between 0 and 65535, not " + port + ".");
      }
      this.port = port;
      return this;
    }

    /** The path that the application sits under, such as {@code /shop}; by default none. */
    public Builder contextPath(String path) {
      if (!path.matches("(/[\\w.~-]+)*/?")) {
        throw new IllegalArgumentException(
            "A context path looks like /shop, not \"" + path + "\".");
      }
      deployment.contextPath(path.replaceFirst("/$", ""));
      return this;
    }

    /** The servlet mappings of the dispatcher; by default {@code /}. Not for a deployed webapp. */
    public Builder mappings(String... patterns) {
      deployment.mappings(patterns);
      return this;
    }

    /**
     * The folder that holds JSPs and other web resources. They are also found under {@code
     * META-INF/resources} on the class path. Not for a deployed webapp.
     */
    public Builder documentRoot(Path folder) {
      deployment.documentRoot(folder);
      return this;
    }

    /** Adds a filter for the URL patterns, or for every request. Filters run in the order added. */
    public Builder filter(Filter filter, String... patterns) {
      deployment.filter(filter, patterns);
      return this;
    }

    /** Sets a context-param: a {@code foyer.*} setting, or a value for a placeholder. */
    public Builder setting(String name, String value) {
      deployment.setting(name, value);
      return this;
    }

    /** Shows the page at a location, a JSP or a route, for errors sent with this status. */
    public Builder errorPage(int status, String location) {
      deployment.errorPages().addErrorPage(status, location);
      return this;
    }

    /** Shows the page at a location for an unhandled exception of this type. */
    public Builder errorPage(Class<? extends Throwable> type, String location) {
      deployment.errorPages().addErrorPage(type, location);
      return this;
    }

    /** How long stopping waits for requests in progress; by default ten seconds. */
    public Builder stopTimeout(Duration timeout) {
      this.stopTimeout = requireNonNull(timeout);
      return this;
    }

    /** Gives access to Jetty just before it starts. {@code getServer()} leads to the rest of it. */
    public Builder customize(Consumer<WebAppContext> next) {
      customizer = customizer.andThen(next);
      return this;
    }

    /**
     * Starts the application, and returns once it takes requests. After a failure nothing is left
     * running.
     *
     * @throws StartupException with the application's problems
     * @throws UncheckedIOException if the address cannot be listened on
     */
    public FoyerServer start() {
      if (started) {
        throw new IllegalStateException("This builder has already started a server.");
      }
      started = true;
      Server server = new Server();
      HttpConfiguration http = new HttpConfiguration();
      http.setSendServerVersion(false);
      ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
      connector.setHost(host);
      connector.setPort(port);
      server.addConnector(connector);
      server.setStopTimeout(stopTimeout.toMillis());
      server.setStopAtShutdown(true);
      try {
        WebAppContext application = deployment.assemble();
        server.setHandler(new GracefulHandler(application));
        customizer.accept(application);
        listen(connector);
        server.start();
        String path = application.getContextPath().replaceFirst("/?$", "/");
        boolean everywhere = host.equals("0.0.0.0") || host.equals("::");
        URI url =
            new URI(
                "http",
                null,
                everywhere ? "localhost" : host,
                connector.getLocalPort(),
                path,
                null,
                null);
        LOG.info("Serving {}", url);
        return new FoyerServer(server, url);
      } catch (Exception failure) {
        try {
          server.stop();
          connector.close();
        } catch (Exception second) {
          failure.addSuppressed(second);
        }
        throw plainest(failure);
      }
    }

    private void listen(ServerConnector connector) {
      try {
        connector.open();
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Cannot listen on "
                + host
                + ":"
                + port
                + ". Is the port in use, or the address not this machine's?",
            e);
      }
    }

    /** Finds the report by name, as a WAR has its own copy of the class. */
    private static RuntimeException plainest(Exception failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause.getClass().getName().equals(StartupException.class.getName())) {
          return (RuntimeException) cause;
        }
      }
      return failure instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException("The server cannot start: " + failure, failure);
    }
  }
}
