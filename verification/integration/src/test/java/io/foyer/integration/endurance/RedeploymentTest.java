package io.foyer.integration.endurance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.foyer.DispatcherServlet;
import io.foyer.integration.Client;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Deploys a WAR that holds Foyer and its libraries twenty times into one running container, whose
 * threads live on, and checks that every class loader is collected.
 */
@Tag("endurance")
class RedeploymentTest {
  private static final int DEPLOYMENTS = 20;
  private static final Pattern LIBRARIES =
      Pattern.compile(
          "/mvc-(core|json)/|/com/fasterxml/|/org/(slf4j|ow2/asm/asm|hibernate|jboss)/|/jakarta/validation/");
  private static final String WEB_XML =
      """
      <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true">
        <absolute-ordering/>
        <servlet>
          <servlet-name>dispatcher</servlet-name>
          <servlet-class>io.foyer.DispatcherServlet</servlet-class>
          <init-param>
            <param-name>contextConfigLocation</param-name>
            <param-value>io.foyer.integration.endurance.Mixed</param-value>
          </init-param>
          <load-on-startup>1</load-on-startup>
          <async-supported>true</async-supported>
        </servlet>
        <servlet-mapping>
          <servlet-name>dispatcher</servlet-name>
          <url-pattern>/</url-pattern>
        </servlet-mapping>
      </web-app>
      """;

  @TempDir Path war;
  private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

  @BeforeEach
  void assembleWar() throws Exception {
    Path lib = Files.createDirectories(war.resolve("WEB-INF/lib"));
    Path classes = war.resolve("WEB-INF/classes");
    Files.writeString(war.resolve("WEB-INF/web.xml"), WEB_XML);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path library = Path.of(entry);
      if (LIBRARIES.matcher(entry.replace('\\', '/')).find()) {
        copy(library, Files.isDirectory(library) ? classes : lib.resolve(library.getFileName()));
      }
    }
    copy(
        Path.of(Mixed.class.getResource("Mixed.class").toURI()).getParent(),
        classes.resolve(Mixed.class.getPackageName().replace('.', '/')));
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  @Test
  void jettyKeepsNoClassLoader() throws Exception {
    Server server = new Server();
    ServerConnector connector = new ServerConnector(server, 1, 1);
    connector.setHost("127.0.0.1");
    server.addConnector(connector);
    ContextHandlerCollection contexts = new ContextHandlerCollection();
    server.setHandler(contexts);
    server.start();
    try {
      redeploy(
          connector.getLocalPort(),
          () -> {
            WebAppContext app = new WebAppContext(war.toString(), "/app");
            app.setDefaultsDescriptor(null);
            app.setThrowUnavailableOnStartupException(true);
            contexts.addHandler(app);
            app.start();
            use(connector.getLocalPort(), app.getClassLoader());
            app.stop();
            contexts.removeHandler(app);
            app.destroy();
          });
    } finally {
      server.stop();
    }
  }

  @Test
  void tomcatKeepsNoClassLoader(@TempDir Path base) throws Exception {
    System.setProperty("catalina.home", base.toString());
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(base.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.getHost();
    tomcat.start();
    try {
      redeploy(
          tomcat.getConnector().getLocalPort(),
          () -> {
            Context app = tomcat.addWebapp("/app", war.toString());
            use(tomcat.getConnector().getLocalPort(), app.getLoader().getClassLoader());
            tomcat.getHost().removeChild(app);
          });
    } finally {
      tomcat.stop();
      tomcat.destroy();
    }
  }

  private interface Cycle {
    void deployUseAndRemove() throws Exception;
  }

  private void redeploy(int port, Cycle cycle) throws Exception {
    for (int i = 0; i < DEPLOYMENTS; i++) {
      cycle.deployUseAndRemove();
    }
    // Jetty's selector holds the last connection, and its context, until another comes.
    assertThat(new Client(port, "/app", false).get("/saved").send().status()).isEqualTo(404);
    for (int attempt = 0; attempt < 50 && reachable() > 0; attempt++) {
      System.gc();
      Thread.sleep(100);
    }
    System.out.printf("%d of %d class loaders are reachable%n", reachable(), loaders.size());
    assertThat(loaders).hasSize(DEPLOYMENTS);
    if (reachable() > 0) {
      String dump = "target/leak-" + UUID.randomUUID() + ".hprof";
      ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class).dumpHeap(dump, true);
      throw new AssertionError("A class loader is still reachable; " + dump + " shows from where.");
    }
  }

  private long reachable() {
    return loaders.stream().filter(loader -> !loader.refersTo(null)).count();
  }

  private void use(int port, ClassLoader loader) throws Exception {
    assertThat(loader.loadClass(DispatcherServlet.class.getName()).getClassLoader())
        .isSameAs(loader);
    loaders.add(new WeakReference<>(loader));
    try (Visitor visitor = new Visitor(new Client(port, "/app", false))) {
      for (int number = 0; number < 3 * Visitor.KINDS; number++) {
        visitor.visit(number % Visitor.KINDS, number);
      }
    }
  }
}
