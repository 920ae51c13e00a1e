package io.foyer.jetty;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.Servlet;
import jakarta.servlet.SessionTrackingMode;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jetty.ee11.servlet.DefaultServlet;
import org.eclipse.jetty.ee11.servlet.ErrorPageErrorHandler;
import org.eclipse.jetty.ee11.servlet.FilterHolder;
import org.eclipse.jetty.ee11.servlet.FilterMapping;
import org.eclipse.jetty.ee11.servlet.ServletHolder;
import org.eclipse.jetty.ee11.servlet.SessionHandler;
import org.eclipse.jetty.ee11.webapp.MetaInfConfiguration;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.util.resource.Resource;
import org.eclipse.jetty.util.resource.ResourceFactory;
import org.jspecify.annotations.Nullable;

/** Sets up Jetty's web application, around either a dispatcher or a ready-made webapp. */
final class Deployment {
  /** Where Maven and Gradle put an application's classes, to be searched for initializers. */
  private static final String CLASS_FOLDERS = ".*/classes(/\\w+/main)?/?$";

  private final WebAppContext context = new WebApp();
  private final ErrorPageErrorHandler errorPages =
      new ErrorPageErrorHandler() {
        /** Jetty would skip the page for PUT, PATCH and DELETE, where Tomcat shows it. */
        @Override
        public boolean errorPageForMethod(String method) {
          return true;
        }
      };
  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final @Nullable Servlet dispatcher;
  private @Nullable Path root;
  private List<String> mappings = List.of("/");

  Deployment(@Nullable Servlet dispatcher, @Nullable Path webapp) {
    if (webapp != null && !Files.exists(webapp)) {
      throw new IllegalArgumentException("There is no WAR or folder at " + webapp.toAbsolutePath());
    }
    this.dispatcher = dispatcher;
    this.root = webapp;
  }

  void contextPath(String path) {
    context.setContextPath(path.isEmpty() ? "/" : path);
  }

  void mappings(String... patterns) {
    requireDispatcher("mappings");
    mappings = List.of(patterns);
  }

  void documentRoot(Path folder) {
    requireDispatcher("document root");
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("There is no folder at " + folder.toAbsolutePath());
    }
    root = folder;
  }

  private void requireDispatcher(String what) {
    if (dispatcher == null) {
      throw new IllegalStateException("A deployed webapp has its own " + what + ".");
    }
  }

  void filter(Filter filter, String... patterns) {
    FilterMapping mapping = new FilterMapping();
    mapping.setPathSpecs(patterns.length == 0 ? new String[] {"/*"} : patterns.clone());
    add(filter, mapping);
  }

  private void add(Filter filter, FilterMapping mapping) {
    FilterHolder holder = new FilterHolder(filter);
    holder.setAsyncSupported(true);
    mapping.setFilterName(holder.getName());
    context.getServletHandler().addFilter(holder, mapping);
  }

  void setting(String name, String value) {
    context.setInitParameter(name, value);
  }

  ErrorPageErrorHandler errorPages() {
    return errorPages;
  }

  WebAppContext assemble() throws IOException {
    context.setThrowUnavailableOnStartupException(true);
    context.setAttribute(MetaInfConfiguration.METAINF_TLDS, TagLibraries.on(loader));
    chooseSafeDefaults();
    if (dispatcher != null) {
      embed(dispatcher);
    } else {
      context.setWar(requireNonNull(root).toRealPath().toString());
      context.setAttribute(MetaInfConfiguration.CONTAINER_JAR_PATTERN, CLASS_FOLDERS);
    }
    return context;
  }

  private void chooseSafeDefaults() {
    errorPages.setShowStacks(false);
    errorPages.setShowCauses(false);
    errorPages.setShowOrigin(false);
    context.setErrorHandler(errorPages);
    context.getInitParams().putIfAbsent(DefaultServlet.CONTEXT_INIT + "dirAllowed", "false");
    SessionHandler sessions = context.getSessionHandler();
    sessions.setHttpOnly(true);
    sessions.setSameSite(HttpCookie.SameSite.LAX);
    sessions.setSessionTrackingModes(Set.of(SessionTrackingMode.COOKIE));
    FilterMapping beforeFiles = new FilterMapping();
    beforeFiles.setServletName("default");
    beforeFiles.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
    add(new PageSourceGuard(), beforeFiles);
  }

  private void embed(Servlet servlet) throws IOException {
    ResourceFactory resources = ResourceFactory.of(context);
    List<Resource> roots = new ArrayList<>();
    if (root != null) {
      roots.add(resources.newResource(root.toRealPath()));
    }
    for (URL folder : Collections.list(loader.getResources("META-INF/resources"))) {
      roots.add(resources.newResource(folder));
    }
    if (roots.isEmpty()) {
      Path empty = Files.createTempDirectory("foyer-root");
      empty.toFile().deleteOnExit();
      roots.add(resources.newResource(empty));
    }
    context.setBaseResource(ResourceFactory.combine(roots));
    context.setParentLoaderPriority(true);
    ServletHolder holder = new ServletHolder("dispatcher", servlet);
    holder.setInitOrder(1);
    holder.setAsyncSupported(true);
    mappings.forEach(pattern -> context.addServlet(holder, pattern));
  }
}
