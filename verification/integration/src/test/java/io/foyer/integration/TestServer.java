package io.foyer.integration;

import jakarta.servlet.Servlet;
import java.nio.file.Path;
import java.util.Set;
import org.apache.catalina.LifecycleState;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.eclipse.jetty.ee11.servlet.ErrorPageErrorHandler;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/**
 * A servlet container, without JSP, for tests that speak HTTP on a loopback port.
 *
 * <pre>{@code
 * try (RunningApp app = TestServer.JETTY.start(Orders.class)) {
 *   assertThat(app.get("/orders/7").header("Accept", "text/plain").send().text()).isEqualTo("7");
 * }
 * }</pre>
 */
public enum TestServer {
  JETTY {
    @Override
    RunningApp launch(Deployment deployment, Path work) throws Exception {
      Server server = new Server();
      ServerConnector connector = new ServerConnector(server, 1, 1);
      connector.setHost("127.0.0.1");
      server.addConnector(connector);
      ServletContextHandler context = new ServletContextHandler(ServletContextHandler.SESSIONS);
      context.setContextPath(deployment.contextPath.isEmpty() ? "/" : deployment.contextPath);
      context.setClassLoader(Thread.currentThread().getContextClassLoader());
      context.setBaseResourceAsPath(deployment.webRootIn(work));
      context.setTempDirectory(work.resolve("temp").toFile());
      context.addServletContainerInitializer(deployment::register);
      ErrorPageErrorHandler errors = new ErrorPageErrorHandler();
      deployment.errorPages.forEach(errors::addErrorPage);
      context.setErrorHandler(errors);
      server.setHandler(context);
      try {
        server.start();
      } catch (Exception refused) {
        server.stop();
        throw refused;
      }
      return new RunningApp(
          connector.getLocalPort(), context.getServletContext(), work, server::stop);
    }
  },

  TOMCAT {
    @Override
    RunningApp launch(Deployment deployment, Path work) throws Exception {
      System.setProperty("catalina.home", work.toString());
      Tomcat tomcat = new Tomcat();
      tomcat.setSilent(true);
      tomcat.setBaseDir(work.toString());
      tomcat.setPort(0);
      tomcat.getConnector().setProperty("address", "127.0.0.1");
      StandardContext context =
          (StandardContext)
              tomcat.addContext(deployment.contextPath, deployment.webRootIn(work).toString());
      context.setParentClassLoader(Thread.currentThread().getContextClassLoader());
      context.setFailCtxIfServletStartFails(true);
      context.setClearReferencesThreadLocals(false);
      context.setClearReferencesRmiTargets(false);
      Tomcat.addDefaultMimeTypeMappings(context);
      context.addServletContainerInitializer(deployment::register, Set.of());
      deployment.errorPages.forEach(
          (status, location) -> {
            ErrorPage page = new ErrorPage();
            page.setErrorCode(status);
            page.setLocation(location);
            context.addErrorPage(page);
          });
      AutoCloseable stop =
          () -> {
            tomcat.stop();
            tomcat.destroy();
          };
      tomcat.start();
      if (context.getState() != LifecycleState.STARTED) {
        stop.close();
        throw new IllegalStateException("Tomcat did not start the application; it logged why.");
      }
      return new RunningApp(
          tomcat.getConnector().getLocalPort(), context.getServletContext(), work, stop);
    }
  };

  /** Starts a dispatcher on {@code /} under {@code /app}, from configuration classes or beans. */
  public RunningApp start(Class<?>... configuration) {
    return deploy(configuration).start();
  }

  /** Prepares a dispatcher with these classes, if any, as its {@code contextConfigLocation}. */
  public Deployment deploy(Class<?>... configuration) {
    return new Deployment(this, null, configuration);
  }

  /** Prepares any servlet. */
  public Deployment deploy(Servlet servlet) {
    return new Deployment(this, servlet);
  }

  abstract RunningApp launch(Deployment deployment, Path work) throws Exception;
}
