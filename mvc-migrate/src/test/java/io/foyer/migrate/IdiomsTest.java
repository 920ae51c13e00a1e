package io.foyer.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What takes more than a name: settings that went away, expressions, and old habits. */
class IdiomsTest extends CommandTest {
  private static final String BEANS =
      "<beans xmlns='http://www.springframework.org/schema/beans'>\n";

  @Test
  void theCompilerSwitchOfThymeleafGoesWithItsLineButNoComment() throws IOException {
    assertThat(
            convert(
                "A.java",
                """
        class A { void engine() {
          engine.setTemplateResolver(resolver); // first\r
          engine.setEnableSpringELCompiler(true);\r
          done(); engine.setEnableSpringELCompiler(on);
        } }
        """))
        .isEqualTo(
            "class A { void engine() {\n  engine.setTemplateResolver(resolver); // first\r\n  done();\n} }\n");
    assertThat(
            convert(
                "beans.xml",
                BEANS
                    + "<bean p:enableSpringELCompiler=\"true\">\n  <property name=\"enableSpringELCompiler\" value=\"true\" />\n</bean>"))
        .isEqualTo(BEANS + "<bean>\n</bean>");
  }

  @Test
  void theServletContextResolverOfOldThymeleafBecomesFoyers() throws IOException {
    assertThat(
            convert(
                "A.java",
                """
        import org.thymeleaf.templateresolver.ServletContextTemplateResolver;
        class A { Object a = new ServletContextTemplateResolver(servletContext); }
        """))
        .isEqualTo(
            """
        import io.foyer.thymeleaf.SpringResourceTemplateResolver;
        class A { Object a = new SpringResourceTemplateResolver(); }
        """);
  }

  @Test
  void theCleanupListenerGoesAndEveryJstlUriIsRenewed() throws IOException {
    assertThat(
            convert(
                "web.xml",
                """
        <web-app>
          <listener>
            <listener-class>org.springframework.web.util.IntrospectorCleanupListener</listener-class>
          </listener>
        </web-app>
        """))
        .isEqualTo("<web-app>\n</web-app>\n");
    assertThat(
            convert(
                "a.jsp", "'http://java.sun.com/jstl/core_rt' 'http://xmlns.jcp.org/jsp/jstl/fmt'"))
        .isEqualTo("'jakarta.tags.core' 'jakarta.tags.fmt'");
  }

  @Test
  void expressionsAreReportedUnlessFoyerReadsThemOrTheyAreMyBatiss() throws IOException {
    Path java =
        write(
            "A.java",
            """
        class A {
          @Value("#{systemProperties['user.home']}") String home;
          @Value("#{${days} * 24L}") long hours; @Value("#{null}") String none;
          @Value("#{settings.name}") String name;
          @Select("select * from t where id = #{id}") String sql;
        }
        """);
    write("beans.xml", BEANS + "<bean p:a=\"#{10*1024}\"\n p:b=\"#{settings['url']}\"/>");
    write("mapper.xml", "<select>where id = #{id}</select>");
    assertThat(run("--write", root.toString())).isEqualTo(1);
    assertThat(java).content().contains("@Value(\"${user.home}\")");
    assertThat(output)
        .contains(
            "  A.java:4: #{settings.name}\n  beans.xml:3: #{settings['url']}\n  Foyer has no expression language.")
        .endsWith("2 places need work by hand.\n");
  }

  @Test
  void habitsThatWouldFailOnlyOnARequestAreReported() throws IOException {
    write(
        "A.java",
        "class A { String a = new String(q.getParameter(\"a\").getBytes(\"iso8859-1\"), \"UTF-8\"); }");
    write("page.html", "<a href='#request'>\n<a th:href='${#request.getContextPath()}'>");
    write(
        "page.jsp",
        "<s:eval expression=\"order.total\"/>\n<s:eval expression=\"@settings.name\"/>");
    write(
        "old.xml",
        "<!DOCTYPE beans PUBLIC '-//SPRING//DTD BEAN//EN' 'x'>\n<property name='alwaysUseFullPath'/>");
    write("B.java", "import com.alibaba.fastjson.support.spring.FastJsonHttpMessageConverter;");
    assertThat(run(root.toString())).isEqualTo(1);
    assertThat(output)
        .contains(
            "A.java:1: getParameter(\"a\").getBytes(\"iso8859-1\")\n  Parameters are already read as UTF-8",
            "page.jsp:2: @settings.name\n  Foyer has no expression language.",
            "old.xml:2: alwaysUseFullPath\n  Remove it.",
            "page.html:2: #request\n  Thymeleaf 3.1 has removed this object.",
            "B.java:1: com.alibaba.fastjson.support.spring.FastJsonHttpMessageConverter\n  This is built on Spring's")
        .endsWith("5 places need work by hand.\n");
  }

  @Test
  void anExtensionThatNoRouteNamesIsReportedUntilSuffixMatchingIsOn() throws IOException {
    write(
        "web.xml",
        """
        <servlet><servlet-name>mvc</servlet-name><servlet-class>io.foyer.DispatcherServlet</servlet-class></servlet>
        <servlet-mapping><servlet-name>default</servlet-name><url-pattern>*.css</url-pattern></servlet-mapping>
        <servlet-mapping><servlet-name>mvc</servlet-name><url-pattern>*.do</url-pattern></servlet-mapping>
        """);
    write("A.java", "class A { @RequestMapping(\"/list\") void list() {} }");
    assertThat(run(root.toString())).isEqualTo(1);
    assertThat(output)
        .contains("No counterpart:\n  web.xml:3: *.do\n  No route names this extension");
    write("beans.xml", "<mvc:path-matching suffix-pattern=\"true\"/>");
    assertThat(run(root.toString())).isZero();
  }

  @Test
  void theOldAdapterGoesWhereSpringNeverUsedIt() throws IOException {
    String adapter =
        "<bean class=\"org.springframework.web.servlet.mvc.annotation.AnnotationMethodHandlerAdapter\">\n";
    String driven = BEANS + "<mvc:annotation-driven/>\n";
    String rest = "<bean class='shop.A'></bean>\n";
    assertThat(
            convert("a.xml", driven + adapter + "<list><ref bean='json'/></list></bean>\n" + rest))
        .isEqualTo(driven + rest);
    assertThat(convert("b.xml", BEANS + adapter + "</bean>"))
        .contains("io.foyer.handler.RequestMappingHandlerAdapter");
    write("c.xml", driven + adapter + rest + "</bean>");
    assertThat(run(root.toString())).isEqualTo(1);
    assertThat(output).contains("c.xml:3: AnnotationMethodHandlerAdapter\n  Remove this bean.");
  }

  @Test
  void springCoreStaysWhileOneOfItsUtilitiesIsUsed() throws IOException {
    write(
        "build.gradle",
        "api 'org.springframework:spring-core:4.3.0'\napi 'org.springframework:spring-webmvc:4.3.0'");
    write("A.java", "import org.springframework.util.DigestUtils;");
    run(root.toString());
    assertThat(output)
        .startsWith(
            "Remove these dependencies:\n  build.gradle:2: org.springframework:spring-webmvc\n\n")
        .contains("keep the spring-core dependency");
  }

  @Test
  void aProxyThatOnlyTypesAMockGoesAndSoDoesMeta() throws IOException {
    String mock =
        "class=\"org.mockito.Mockito\" factory-method=\"mock\"><constructor-arg value=\"a.B$C\"/></bean>";
    assertThat(
            convert(
                "beans.xml",
                BEANS
                    + "<bean id=\"b\" class=\"org.springframework.aop.framework.ProxyFactoryBean\">\n"
                    + "<property name=\"target\"><bean "
                    + mock
                    + "</property>\n"
                    + "<property name=\"proxyInterfaces\" value=\"a.B$C\"/></bean>\n"
                    + "<bean><meta key='a' value='b'/></bean>"))
        .isEqualTo(BEANS + "<bean id=\"b\" " + mock + "\n<bean></bean>");
  }

  @Test
  void whatJackson2OrTheAdapterWouldNotHonourIsReported() throws IOException {
    write("A.java", "import org.codehaus.jackson.annotate.JsonIgnore;");
    write(
        "beans.xml",
        BEANS
            + "<bean class=\"a.RequestMappingHandlerAdapter\">\n<property name=\"cacheSeconds\"/></bean>\n"
            + "<bean class=\"a.Messages\" p:cacheSeconds=\"1\"/>");
    assertThat(run(root.toString())).isEqualTo(1);
    assertThat(output)
        .contains(
            "A.java:1: org.codehaus.jackson.annotate\n  mvc-json uses Jackson 2",
            "beans.xml:3: cacheSeconds\n  Remove it, and set Cache-Control")
        .endsWith("2 places need work by hand.\n");
  }

  @Test
  void xmlBindingMovesToJakartaAndTheJdksXmlStays() throws IOException {
    assertThat(convert("A.java", "import javax.xml.bind.JAXB;\nimport javax.xml.XMLConstants;"))
        .isEqualTo("import jakarta.xml.bind.JAXB;\nimport javax.xml.XMLConstants;");
  }

  @Test
  void aTestLosesItsLoaderAndKeepsItsRunner() throws IOException {
    assertThat(
            convert(
                "A.java",
                """
        import org.springframework.test.context.junit4.SpringRunner;
        import org.springframework.test.context.support.AnnotationConfigContextLoader;
        import org.springframework.web.util.NestedServletException;
        @ContextConfiguration(classes = B.class, loader = AnnotationConfigContextLoader.class) class A {}
        @ContextConfiguration(loader=AnnotationConfigContextLoader.class, classes=B.class) class C {}
        @ContextConfiguration(loader = AnnotationConfigContextLoader.class) class D { NestedServletException e; }
        """))
        .isEqualTo(
            """
        import io.foyer.test.context.SpringRunner;
        import jakarta.servlet.ServletException;
        @ContextConfiguration(classes = B.class) class A {}
        @ContextConfiguration(classes=B.class) class C {}
        @ContextConfiguration() class D { ServletException e; }
        """);
  }
}
