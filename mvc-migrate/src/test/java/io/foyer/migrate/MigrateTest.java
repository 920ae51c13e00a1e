package io.foyer.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrateTest extends CommandTest {
  @Test
  void withoutWriteItOnlyShowsTheChanges() throws IOException {
    String source = "package shop;\nimport org.springframework.ui.Model;\n";
    Path file = write("src/A.java", source);
    assertThat(run(root.toString())).isZero();
    assertThat(file).hasContent(source);
    assertThat(output)
        .startsWith(
            """
            src/A.java
                2 - import org.springframework.ui.Model;
                  + import io.foyer.dispatch.Model;
            """)
        .endsWith("Would change 1 file; add --write to do so.\n");
  }

  @Test
  void importsOfEveryFormAreRewritten() throws IOException {
    assertThat(
            convert(
                "A.java",
                """
                import static org.springframework.http.HttpStatus.*;
                import static org.springframework.http.MediaType.TEXT_HTML;
                import org.springframework.format.annotation.DateTimeFormat.ISO;
                import org.springframework.lang.Nullable;
                import org.springframework.stereotype.Controller;
                import javax.annotation.Nonnull;
                import javax.annotation.Resource;
                import javax.servlet.http.*;
                import javax.sql.DataSource;
                import javax.validation.Valid;
                class A implements org.springframework.web.servlet.mvc.Controller {}
                """))
        .isEqualTo(
            """
            import static io.foyer.http.HttpStatus.*;
            import static io.foyer.http.MediaType.TEXT_HTML;
            import io.foyer.annotation.DateTimeFormat.ISO;
            import org.jspecify.annotations.Nullable;
            import io.foyer.annotation.Controller;
            import javax.annotation.Nonnull;
            import jakarta.annotation.Resource;
            import jakarta.servlet.http.*;
            import javax.sql.DataSource;
            import jakarta.validation.Valid;
            class A implements io.foyer.dispatch.Controller {}
            """);
  }

  @Test
  void aWildcardBecomesTheClassesThatTheCodeUses() throws IOException {
    write("View.java", "package shop; class View {}");
    assertThat(
            convert(
                "A.java",
                """
                package shop;
                import org.springframework.ui.*;
                import org.springframework.web.multipart.*;
                import org.springframework.web.servlet.*;
                /** Has no Model. */
                class A { MultipartFile f; MultipartResolver r; ModelAndView m; View v; String s = "\\" ModelMap"; }
                """))
        .startsWith(
            """
            package shop;
            import io.foyer.http.MultipartFile;
            import io.foyer.multipart.MultipartResolver;
            import io.foyer.dispatch.ModelAndView;
            /** Has no Model. */
            """);
  }

  @Test
  void removedClassesBecomeCodeThatCompiles() throws IOException {
    String converted =
        convert(
            "WebMvcConfigurer.java",
            """
            import javax.servlet.http.*;
            import org.springframework.web.multipart.MultipartFile;
            import org.springframework.web.multipart.commons.CommonsMultipartFile;
            import org.springframework.web.servlet.config.annotation.*;
            import org.springframework.web.servlet.handler.HandlerInterceptorAdapter;

            class WebMvcConfigurer extends WebMvcConfigurerAdapter {
              @Override public void addInterceptors(InterceptorRegistry registry) {
                super.addInterceptors(registry);
                registry.addInterceptor(new HandlerInterceptorAdapter() {
                  @Override public boolean preHandle(HttpServletRequest q, HttpServletResponse r, Object h) throws Exception {
                    return super.preHandle(q, r, h);
                  }
                });
              }
            }
            class Guard<T extends Number> extends HandlerInterceptorAdapter implements Cloneable {
              CommonsMultipartFile file = (CommonsMultipartFile) (MultipartFile) null;
              @Override public String toString() { return super.toString(); }
            }
            """);
    assertThat(converted)
        .contains("class WebMvcConfigurer implements io.foyer.config.WebMvcConfigurer {")
        .contains("class Guard<T extends Number> implements AsyncHandlerInterceptor, Cloneable {")
        .containsOnlyOnce("import io.foyer.http.MultipartFile;");
    String source = root.resolve("WebMvcConfigurer.java").toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
        .isZero();
  }

  @Test
  void xmlAndPagesAreRewrittenButSchemaLocationsStay() throws IOException {
    assertThat(
            convert(
                "beans.xml",
                "<beans xmlns='http://www.springframework.org/schema/beans'>"
                    + "<bean class='org.springframework.web.multipart.commons.CommonsMultipartResolver'/></beans>"))
        .isEqualTo(
            "<beans xmlns='http://www.springframework.org/schema/beans'>"
                + "<bean class='io.foyer.multipart.CommonsMultipartResolver'/></beans>");
    assertThat(
            convert(
                "page.jsp",
                """
                <%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
                <%@ taglib prefix="f" uri="http://www.springframework.org/tags/form" %>
                <%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>
                ${requestScope['javax.servlet.error.message']}
                """))
        .isEqualTo(
            """
            <%@ taglib prefix="s" uri="foyer.tags" %>
            <%@ taglib prefix="f" uri="foyer.tags.form" %>
            <%@ taglib prefix="c" uri="jakarta.tags.core" %>
            ${requestScope['jakarta.servlet.error.message']}
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,文,false",
    "UTF-8,文,true",
    "GBK,文,false",
    "ISO-8859-1,é,false",
    "UTF-16LE,文,true",
    "UTF-16BE,文,true",
    "UTF-16LE,文,false"
  })
  void encodingsAndLineEndsAreKept(Charset charset, String word, boolean mark) throws IOException {
    String before = (mark ? "\uFEFF" : "") + "// " + word + "\r\n";
    String after = "\r\nclass A { Model a; ModelMap b; }";
    Path file =
        Files.write(
            root.resolve("A.java"),
            (before + "import org.springframework.ui.*;" + after).getBytes(charset));
    run("--write", root.toString());
    String imports = "import io.foyer.dispatch.Model;\r\nimport io.foyer.dispatch.ModelMap;";
    assertThat(file).hasBinaryContent((before + imports + after).getBytes(charset));
  }

  @Test
  void theApplicationsOwnPackagesAndItsBuildOutputAreLeftAlone() throws IOException {
    write("pom.xml", "<project/>");
    write("target/Copy.java", "import org.springframework.ui.Model;");
    write("src/Model.java", "package org.springframework.petshop; public class Model {}");
    write(
        "src/B.java",
        "import org.springframework.petshop.*; import org.springframework.petshop.Model;");
    write("src/beans.xml", "<bean class='org.springframework.samples.petclinic.Validator'/>");
    assertThat(run("--write", root.toString())).isZero();
    assertThat(output).isEqualTo("No file needs changing.\n");
  }

  @Test
  void whatHasNoCounterpartIsListedWithItsLineAndAdvice() throws IOException {
    write(
        "A.java",
        """
        // import org.springframework.aop.Advisor;
        import org.springframework.transaction.annotation.Transactional;
        import org.springframework.data.repository.Repository;
        import org.springframework.context.annotation.*;
        @EnableAspectJAutoProxy @Role(1) @Deprecated class A {}
        """);
    write(
        "beans.xml",
        """
        <beans xmlns:t="http://www.springframework.org/schema/tx"
               xmlns:aop="http://www.springframework.org/schema/aop">
          <!-- <aop:config/> -->
          <t:annotation-driven/>
        </beans>
        """);
    write(
        "page.jsp",
        "<%@ taglib uri='http://www.springframework.org/tags' prefix='s' %>\n<s:theme code='1'/>");
    assertThat(run("--write", root.toString())).isEqualTo(1);
    assertThat(output)
        .contains(
            """
            No counterpart:
              A.java:2: org.springframework.transaction.annotation.Transactional
              beans.xml:4: <t:annotation-driven>
              Foyer has no transactions. Run this command with --keep-services on the unconverted sources, and
              the services stay in Spring. Or open transactions in the service with your database library.
            """,
            "A.java:3: org.springframework.data.repository.Repository",
            "A.java:5: org.springframework.context.annotation.EnableAspectJAutoProxy",
            "A.java:5: @Role",
            "page.jsp:2: <s:theme>")
        .endsWith("6 places need work by hand.\n");
  }

  @Test
  void dependenciesToSwapAreListedAndThePomIsNotChanged() throws IOException {
    String pom =
        """
        <project><dependencies>
          <dependency><groupId>org.springframework</groupId><artifactId>spring-webmvc</artifactId></dependency>
          <dependency><artifactId>javax.servlet-api</artifactId><groupId>javax.servlet</groupId></dependency>
          <dependency><groupId>org.mybatis</groupId><artifactId>mybatis</artifactId></dependency>
        </dependencies></project>
        """;
    Path file = write("pom.xml", pom);
    write("A.java", "@org.springframework.web.bind.annotation.RestController class A {}");
    run("--write", root.toString());
    assertThat(file).hasContent(pom);
    assertThat(output)
        .startsWith(
            """
            Remove these dependencies:
              pom.xml:2: org.springframework:spring-webmvc
              pom.xml:3: javax.servlet:javax.servlet-api

            Add these dependencies:
              <dependency>
                <groupId>io.foyer</groupId>
                <artifactId>mvc-core</artifactId>
            """)
        .containsPattern("mvc-json</artifactId>\\s+<version>\\d")
        .contains("<scope>provided</scope>")
        .doesNotContain("mvc-test", "mvc-view");
  }

  @Test
  void aWrongCommandLineIsExplained() {
    assertThat(run()).isEqualTo(2);
    assertThat(output).startsWith("Usage: ");
    assertThat(run("--wirte", ".")).isEqualTo(2);
    assertThat(output).startsWith("There is no option --wirte.\n");
    assertThat(run("nowhere")).isEqualTo(2);
    assertThat(output).isEqualTo("nowhere is not a folder.\n");
  }
}
