package io.foyer.integration.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.AbstractAnnotationConfigDispatcherServletInitializer;
import io.foyer.AbstractDispatcherServletInitializer;
import io.foyer.ContextLoaderListener;
import io.foyer.DispatcherServlet;
import io.foyer.FoyerServletContainerInitializer;
import io.foyer.RequestContextListener;
import io.foyer.WebApplicationInitializer;
import io.foyer.annotation.Configuration;
import io.foyer.annotation.GetMapping;
import io.foyer.annotation.Import;
import io.foyer.annotation.Profile;
import io.foyer.annotation.RestController;
import io.foyer.beans.DisposableBean;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.config.XmlWebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.core.Order;
import io.foyer.dispatch.RequestContextHolder;
import io.foyer.dispatch.ServletRequestAttributes;
import io.foyer.integration.Deployment;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.integration.config.shop.Greetings;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way of starting a dispatcher, on both containers. */
@ParameterizedClass
@EnumSource(TestServer.class)
class StartingTest {
  private static final String SHOP = Greetings.class.getPackageName();
  private static final String SCAN_SHOP =
      """
      <beans xmlns="http://www.springframework.org/schema/beans"
             xmlns:context="http://www.springframework.org/schema/context">
        <context:component-scan base-package="io.foyer.integration.config.shop"/>
      </beans>
      """;

  @Parameter TestServer server;
  @TempDir Path web;

  private static void assertGreets(Deployment deployment, String path) {
    try (RunningApp app = deployment.start()) {
      assertThat(app.get(path).send()).hasToString("200 hello");
    }
  }

  @Test
  void aPackageToScanIsEnough() {
    assertGreets(server.deploy().initParam("basePackage", SHOP), "/hello");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "classpath:io/foyer/integration/config/shop-web.xml",
        "classpath*:io/foyer/integration/config/shop-*.xml",
        "/WEB-INF/conf/*.xml",
        "\n  WEB-INF/conf/shop.xml\n  ",
        "io.foyer.integration.config.shop.Greetings",
        "io.foyer.integration.config.shop"
      })
  void theLocationMayBeAFileAPatternAClassOrAPackage(String location) {
    Apps.write(web.resolve("WEB-INF/conf/shop.xml"), SCAN_SHOP);
    assertGreets(
        server.deploy().webRoot(web).initParam("contextConfigLocation", location), "/hello");
  }

  @Test
  void aContextClassIsHonoured() {
    Apps.write(web.resolve("WEB-INF/dispatcher-servlet.xml"), SCAN_SHOP);
    try (RunningApp app =
        server
            .deploy()
            .webRoot(web)
            .initParam("contextClass", XmlWebApplicationContext.class.getName())
            .start()) {
      assertThat(app.get("/hello").send()).hasToString("200 hello");
      assertThat(
              app.servletContext()
                  .getAttribute(DispatcherServlet.SERVLET_CONTEXT_PREFIX + "dispatcher"))
          .isInstanceOf(XmlWebApplicationContext.class);
    }
  }

  @Test
  void withoutParametersTheFileNamedAfterTheServletIsRead() {
    Apps.write(web.resolve("WEB-INF/dispatcher-servlet.xml"), SCAN_SHOP);
    assertGreets(server.deploy().webRoot(web), "/hello");
  }

  @Test
  void theNamespaceRenamesThatFile() {
    Apps.write(web.resolve("WEB-INF/shop.xml"), SCAN_SHOP);
    assertGreets(server.deploy().webRoot(web).initParam("namespace", "shop"), "/hello");
  }

  @Test
  void aSetterStandsInForTheInitParam() {
    DispatcherServlet servlet = new DispatcherServlet();
    servlet.setContextConfigLocation(SHOP);
    assertGreets(server.deploy(servlet), "/hello");
  }

  @ParameterizedTest
  @CsvSource({
    "'',/,/hello",
    "/a/b,/,/hello",
    "/app,/*,/hello",
    "/app,/api/*,/api/hello",
    "'',/api/v1/*,/api/v1/hello",
    "/app,*.do,/hello.do"
  })
  void anyMappingWorksUnderAnyContextPath(String contextPath, String mapping, String path) {
    assertGreets(server.deploy(Greetings.class).contextPath(contextPath).mapping(mapping), path);
  }

  @Test
  void configurationMaySitWhollyInTheDefaultFileOfTheRootContext() {
    Apps.write(web.resolve("WEB-INF/applicationContext.xml"), SCAN_SHOP);
    assertGreets(
        server
            .deploy()
            .webRoot(web)
            .with(context -> context.addListener(ContextLoaderListener.class)),
        "/hello");
  }

  @Test
  void anEmptyLocationLeavesItAllToTheRootContext() {
    assertGreets(
        server
            .deploy()
            .initParam("contextConfigLocation", "")
            .contextParam("contextConfigLocation", SHOP)
            .with(context -> context.addListener(ContextLoaderListener.class)),
        "/hello");
  }

  static class Counter implements DisposableBean {
    final AtomicInteger count = new AtomicInteger();
    volatile boolean destroyed;

    @Override
    public void destroy() {
      destroyed = true;
    }
  }

  @RestController
  record Counting(Counter counter) {
    @GetMapping("/count")
    int count() {
      return counter.count.incrementAndGet();
    }
  }

  private static Consumer<ServletContext> run(WebApplicationInitializer initializer) {
    return context -> {
      try {
        initializer.onStartup(context);
      } catch (ServletException failure) {
        throw new IllegalStateException(failure);
      }
    };
  }

  static class Startup extends AbstractAnnotationConfigDispatcherServletInitializer {
    @Override
    protected Class<?>[] getRootConfigClasses() {
      return new Class<?>[] {Counter.class};
    }

    @Override
    protected Class<?>[] getServletConfigClasses() {
      return new Class<?>[] {Counting.class, Apps.Api.class};
    }

    @Override
    protected String getServletName() {
      return "api";
    }

    @Override
    protected String[] getServletMappings() {
      return new String[] {"/api/*"};
    }

    @Override
    protected Filter[] getServletFilters() {
      return new Filter[] {new Marking("first"), new Marking("second")};
    }
  }

  record Marking(String mark) implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      ((HttpServletResponse) response).addHeader("X-Filter", mark);
      chain.doFilter(request, response);
    }
  }

  @Test
  void twoDispatchersShareTheRootContextAndKeepTheirOwnRoutes() {
    Counter counter;
    try (RunningApp app =
        server.deploy(Counting.class, Greetings.class).with(run(new Startup())).start()) {
      assertThat(app.get("/count").send()).hasToString("200 1");
      assertThat(app.get("/api/count").send()).hasToString("200 2");
      assertThat(app.get("/api/hello").send().status()).isEqualTo(404);
      counter =
          WebApplicationContextUtils.getRequiredWebApplicationContext(app.servletContext())
              .getBean(Counter.class);
      assertThat(counter.destroyed).isFalse();
    }
    assertThat(counter.destroyed).isTrue();
  }

  @Test
  void anInitializersFiltersRunInOrderBeforeItsServletOnlyAndAllowAsync() {
    try (RunningApp app = server.deploy(Greetings.class).with(run(new Startup())).start()) {
      assertThat(app.get("/api/count").send().headers("X-Filter"))
          .containsExactly("first", "second");
      assertThat(app.get("/hello").send().headers("X-Filter")).isEmpty();
      assertThat(app.get("/api/thread").send().status()).isEqualTo(200);
    }
  }

  @Order(1)
  static class Zulu implements WebApplicationInitializer {
    @Override
    public void onStartup(ServletContext context) {
      context.setAttribute("ran", "zulu");
    }
  }

  static class Alpha implements WebApplicationInitializer {
    @Override
    public void onStartup(ServletContext context) {
      context.setAttribute("ran", context.getAttribute("ran") + " alpha");
    }
  }

  @Test
  void theContainerInitializerRunsTheConcreteInitializersInOrder() {
    Set<Class<?>> found =
        Set.of(Alpha.class, Zulu.class, AbstractDispatcherServletInitializer.class);
    ServletContainerInitializer service =
        ServiceLoader.load(ServletContainerInitializer.class).stream()
            .filter(provider -> provider.type() == FoyerServletContainerInitializer.class)
            .findAny()
            .orElseThrow()
            .get();
    try (RunningApp app =
        server
            .deploy(Greetings.class)
            .with(run(context -> service.onStartup(found, context)))
            .start()) {
      assertThat(app.servletContext().getAttribute("ran")).isEqualTo("zulu alpha");
      assertThat(app.servletContext().getRequestCharacterEncoding()).isEqualTo("UTF-8");
    }
  }

  @Test
  void aServletClosesTheContextThatItStarted() {
    AnnotationConfigWebApplicationContext context = Apps.context(Greetings.class);
    assertGreets(server.deploy(new DispatcherServlet(context)), "/hello");
    assertThat(context.isActive()).isFalse();
  }

  @Test
  void aRunningContextIsLeftToItsOwner() {
    try (AnnotationConfigWebApplicationContext context = Apps.context(Greetings.class)) {
      context.refresh();
      assertGreets(server.deploy(new DispatcherServlet(context)), "/hello");
      assertThat(context.isActive()).isTrue();
    }
  }

  @Profile("shop")
  @Import(Greetings.class)
  @Configuration
  static class OnlyInShop {}

  @Test
  void anInitParamActivatesProfiles() {
    assertGreets(
        server.deploy(OnlyInShop.class).initParam("spring.profiles.active", "shop"), "/hello");
    try (RunningApp app = server.start(OnlyInShop.class)) {
      assertThat(app.get("/hello").send().status()).isEqualTo(404);
    }
  }

  @Test
  void aSubclassActsAroundEveryRequest() {
    DispatcherServlet servlet =
        new DispatcherServlet(Apps.context(Greetings.class)) {
          @Override
          protected void doDispatch(HttpServletRequest request, HttpServletResponse response)
              throws Exception {
            response.setHeader("X-Subclass", "yes");
            super.doDispatch(request, response);
          }
        };
    try (RunningApp app = server.deploy(servlet).start()) {
      Reply reply = app.get("/hello").send();
      assertThat(reply).hasToString("200 hello");
      assertThat(reply.header("X-Subclass")).isEqualTo("yes");
    }
  }

  @Test
  void theRequestListenerShowsTheRequestToFilters() {
    Filter filter =
        (request, response, chain) ->
            response
                .getWriter()
                .print(
                    ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                        .getRequest()
                        .getParameter("q"));
    try (RunningApp app =
        server
            .deploy(Greetings.class)
            .filter(filter)
            .with(context -> context.addListener(RequestContextListener.class))
            .start()) {
      assertThat(app.get("/hello?q=seen").send()).hasToString("200 seen");
    }
  }
}
