package io.foyer.integration.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.ContextLoaderListener;
import io.foyer.dispatch.View;
import io.foyer.integration.Deployment;
import io.foyer.integration.Reply;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each element of the {@code mvc:} namespace, as a client sees its effect. */
class MvcNamespaceTest {
  @TempDir Path web;

  /** Deploys elements, which start on line 2. In them, {@code ~} stands for the class Apps. */
  private Deployment deploy(String elements) {
    Apps.write(
        web.resolve("WEB-INF/dispatcher-servlet.xml"),
        "<beans xmlns='http://www.springframework.org/schema/beans' xmlns:mvc='http://www.springframework.org/schema/mvc' xmlns:p='http://www.springframework.org/schema/p'>\n"
            + (elements + "<bean class='~Api'/></beans>").replace("~", Apps.class.getName() + "$"));
    return TestServer.JETTY.deploy().webRoot(web);
  }

  @Test
  void annotationDrivenTakesItsPartsByReference() {
    String xml =
        """
        <mvc:annotation-driven conversion-service="second" validator="strict" message-codes-resolver="codes"/>
        <bean id="first" class="io.foyer.config.FormattingConversionServiceFactoryBean"/>
        <bean id="second" class="io.foyer.config.ConversionServiceFactoryBean">
          <property name="converters"><list><bean class="~PointReader"/></list></property>
        </bean>
        <bean id="strict" class="~Strict"/>
        <bean id="other" class="io.foyer.validation.LocalValidatorFactoryBean"/>
        <bean id="codes" class="~LoudCodes"/>
        <bean class="~PointParser"/>
        """;
    try (RunningApp app = deploy(xml).start()) {
      assertThat(app.get("/sum?at=3x4").send()).hasToString("200 7");
      assertThat(app.get("/check?x=1&y=2").send()).hasToString("200 [STRICT]");
    }
  }

  @Test
  void annotationDrivenHoldsConvertersResolversAndOptions() {
    String xml =
        """
        <mvc:annotation-driven>
          <mvc:message-converters><bean class="~PointWriter"/></mvc:message-converters>
          <mvc:argument-resolvers><ref bean="tickets"/></mvc:argument-resolvers>
          <mvc:return-value-handlers><ref bean="tickets"/></mvc:return-value-handlers>
          <mvc:async-support task-executor="threads"/>
          <mvc:path-matching trailing-slash="true" suffix-pattern="false"/>
        </mvc:annotation-driven>
        <bean id="tickets" class="~Tickets"/>
        <bean id="threads" class="~NamedThreads"/>
        <bean class="~TicketDesk"/>
        """;
    try (RunningApp app = deploy(xml).start()) {
      assertThat(app.get("/point/").send()).hasToString("200 point");
      assertThat(app.get("/point").header("Accept", "application/json").send().status())
          .isEqualTo(200);
      assertThat(app.get("/ticket").header("X-Ticket", "7").send()).hasToString("200 ticket 7");
      assertThat(app.get("/thread").send()).hasToString("200 own-thread");
    }
  }

  @Test
  void theDefaultConvertersCanBeLeftOut() {
    String xml =
        """
        <mvc:annotation-driven>
          <mvc:message-converters register-defaults="false">
            <bean class="io.foyer.http.converter.StringHttpMessageConverter"/>
            <bean class="~PointWriter"/>
          </mvc:message-converters>
          <mvc:async-support default-timeout="20"/>
        </mvc:annotation-driven>
        """;
    try (RunningApp app = deploy(xml).start()) {
      assertThat(app.get("/point").header("Accept", "application/json").send().status())
          .isEqualTo(406);
      assertThat(app.get("/never").send().status()).isEqualTo(503);
    }
  }

  @Test
  void aNegotiationManagerIsMadeByItsFactoryBean() {
    String xml =
        """
        <mvc:annotation-driven content-negotiation-manager="negotiation">
          <mvc:message-converters><bean class="~PointWriter"/></mvc:message-converters>
        </mvc:annotation-driven>
        <bean id="negotiation" class="io.foyer.config.ContentNegotiationManagerFactoryBean"
              p:favorParameter="true" p:ignoreAcceptHeader="true" p:defaultContentType="application/json">
          <property name="mediaTypes"><map><entry key="point" value="text/point"/></map></property>
        </bean>
        """;
    try (RunningApp app = deploy(xml).start()) {
      assertThat(app.get("/point?format=point").send()).hasToString("200 point");
      assertThat(app.get("/point").header("Accept", "text/point").send().mediaType())
          .isEqualTo("application/json");
    }
  }

  @Test
  void interceptorsApplyOnceWhenTheRootContextReadsTheSameFile() {
    String xml =
        """
        <mvc:interceptors>
          <mvc:interceptor>
            <mvc:mapping path="/**"/><mvc:exclude-mapping path="/fail"/>
            <bean class="~Stamp"><constructor-arg value="narrow"/></bean>
          </mvc:interceptor>
          <ref bean="wide"/>
        </mvc:interceptors>
        <bean id="wide" class="~Stamp"><constructor-arg value="wide"/></bean>
        """;
    try (RunningApp app =
        deploy(xml)
            .contextParam("contextConfigLocation", "/WEB-INF/dispatcher-servlet.xml")
            .with(context -> context.addListener(ContextLoaderListener.class))
            .start()) {
      assertThat(app.get("/point").send().headers("X-Stamp")).containsExactly("narrow", "wide");
      assertThat(app.get("/fail").send().headers("X-Stamp")).containsExactly("wide");
    }
  }

  @Test
  void resourcesHaveLocationsCachingAndAnOrder() {
    Apps.write(web.resolve("b/note.txt"), "note");
    Apps.write(web.resolve("b/point"), "file");
    String xml =
        """
        <mvc:resources mapping="/files/**" location="/a/, /b/">
          <mvc:cache-control max-age="60" cache-public="true"/>
        </mvc:resources>
        <mvc:resources mapping="/point*" location="/b/" order="-1" cache-period="0"/>
        <mvc:default-servlet-handler default-servlet-name="files"/>
        """;
    try (RunningApp app =
        deploy(xml)
            .with(context -> context.addServlet("files", new RegistriesTest.FileServlet()))
            .start()) {
      Reply note = app.get("/files/note.txt").send();
      assertThat(note).hasToString("200 note");
      assertThat(note.header("Cache-Control")).isEqualTo("max-age=60, public");
      Reply early = app.get("/point").send();
      assertThat(early).hasToString("200 file");
      assertThat(early.header("Cache-Control")).isEqualTo("no-store");
      assertThat(app.get("/other").send()).hasToString("200 files");
    }
  }

  @Test
  void viewControllersUseTheViewResolvers() {
    String xml =
        """
        <mvc:view-controller path="/about" status-code="202"/>
        <mvc:view-controller path="/page" view-name="oin"/>
        <mvc:view-controller path="/bean" view-name="away"/>
        <mvc:redirect-view-controller path="/old" redirect-url="/new" status-code="301" context-relative="false" keep-query-params="true"/>
        <mvc:status-controller path="/gone" status-code="410"/>
        <mvc:view-resolvers>
          <mvc:bean-name/>
          <mvc:jsp prefix="/p" suffix="t" view-names="oin"/>
          <bean class="~TextViews"><constructor-arg value="view"/></bean>
        </mvc:view-resolvers>
        <bean id="away" class="io.foyer.view.RedirectView" p:url="/away"/>
        """;
    try (RunningApp app = deploy(xml).start()) {
      assertThat(app.get("/about").send()).hasToString("202 view about");
      assertThat(app.get("/page").send()).hasToString("200 {\"x\":1,\"y\":2}");
      assertThat(app.get("/bean").send().header("Location")).isEqualTo("/away");
      Reply moved = app.get("/old?q=1").send();
      assertThat(moved.status()).isEqualTo(301);
      assertThat(moved.header("Location")).isEqualTo("/new?q=1");
      assertThat(app.get("/gone").send().status()).isEqualTo(410);
    }
  }

  static class CsvView implements View {
    @Override
    public String getContentType() {
      return "text/csv";
    }

    @Override
    public void render(
        Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      response.getWriter().print("csv");
    }
  }

  @Test
  void viewsCanBeNegotiated() {
    String xml =
        """
        <mvc:view-resolvers>
          <mvc:content-negotiation use-not-acceptable="true">
            <mvc:default-views><bean class="io.foyer.integration.config.MvcNamespaceTest$CsvView"/></mvc:default-views>
          </mvc:content-negotiation>
        </mvc:view-resolvers>
        """;
    try (RunningApp app = deploy(xml).start()) {
      assertThat(app.get("/view?name=x").header("Accept", "text/csv").send())
          .hasToString("200 csv");
      assertThat(app.get("/view?name=x").header("Accept", "image/png").send().status())
          .isEqualTo(406);
    }
  }

  @Test
  void corsRulesAreListsWithCommas() {
    String xml =
        """
        <mvc:cors>
          <mvc:mapping path="/**" allowed-origins="https://a.example, https://b.example" exposed-headers="X-Total" allow-credentials="true"/>
        </mvc:cors>
        """;
    try (RunningApp app = deploy(xml).start()) {
      Reply allowed = app.get("/point").header("Origin", "https://b.example").send();
      assertThat(allowed.header("Access-Control-Allow-Credentials")).isEqualTo("true");
      assertThat(allowed.header("Access-Control-Expose-Headers")).isEqualTo("X-Total");
      assertThat(app.get("/point").header("Origin", "https://c.example").send().status())
          .isEqualTo(403);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <mvc:resources mapping='/a/**' location='/a/' cache-period='long'/> | cache-period is "long", but must be a whole number.
      <mvc:status-controller path='/a' status-code='7'/> | status-code is 7, but must have three digits.
      <mvc:redirect-view-controller path='/a' redirect-url='/b' status-code='200'/> | The redirect to /b has status 200, but needs one of 3xx.
      <mvc:annotation-driven enable-matrix-variables='false'/> | enable-matrix-variables cannot be false. Matrix variables are always read.
      <mvc:annotation-driven validator='s'/><bean id='s' class='java.lang.Object'/> | validator needs a Validator, which java.lang.Object is not.
      <mvc:interceptors><mvc:interceptor><mvc:mapping path='/a'/></mvc:interceptor></mvc:interceptors> | <mvc:interceptor> needs exactly one <bean> or <ref>, and has 0.
      <mvc:view-controller path='/a' viewname='a'/> | Did you mean "view-name"?
      <mvc:tiles-configurer/> | tiles-configurer
      """)
  void aMistakeIsReportedWithItsFileAndLine(String element, String message) {
    assertThat(Apps.problemsOf(deploy(element)))
        .singleElement()
        .asString()
        .contains("dispatcher-servlet.xml:2", message);
  }
}
