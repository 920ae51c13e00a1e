package io.foyer.compatibility;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.logging.Filter;
import java.util.logging.Handler;
import java.util.logging.Logger;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.LifecycleState;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** Tomcat with one WAR. It supplies its port, since only JDK types leave its class loader. */
public final class TomcatHost implements IntSupplier, AutoCloseable {
  private final Tomcat tomcat = new Tomcat();

  public TomcatHost(Path war) throws Exception {
    String base = Files.createDirectories(war.resolveSibling("tomcat")).toString();
    System.setProperty("catalina.home", base);
    tomcat.setBaseDir(base);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    StandardContext app = (StandardContext) tomcat.addWebapp("/app", war.toString());
    app.setParentClassLoader(TomcatHost.class.getClassLoader());
    app.setFailCtxIfServletStartFails(true);
    app.setClearReferencesThreadLocals(false);
    app.setClearReferencesRmiTargets(false);
    StandardJarScanner scanner = (StandardJarScanner) app.getJarScanner();
    scanner.setScanClassPath(false);
    scanner.setJarScanFilter((purpose, jar) -> jar.contains("mvc") || jar.contains("jstl"));

    // Tomcat only logs why an application did not start.
    List<Throwable> logged = new ArrayList<>();
    Handler console = Logger.getLogger("").getHandlers()[0];
    Filter before = console.getFilter();
    console.setFilter(entry -> entry.getThrown() == null || logged.add(entry.getThrown()));
    try {
      tomcat.start();
    } catch (LifecycleException refused) {
      logged.add(refused);
    } finally {
      console.setFilter(before);
    }
    if (app.getState() != LifecycleState.STARTED) {
      close();
      throw new IllegalStateException("Not started.", logged.get(0));
    }
  }

  @Override
  public int getAsInt() {
    return tomcat.getConnector().getLocalPort();
  }

  @Override
  public void close() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }
}
