package io.foyer.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** {@code --keep-services}: what moves, what stays, and what joins the two. */
class KeepServicesTest extends CommandTest {
  private static final String BEANS =
      "<beans xmlns='http://www.springframework.org/schema/beans'>\n";

  private int keepServices() {
    return run("--write", "--keep-services", root.toString());
  }

  @Test
  void aServiceKeepsSpringsAnnotationsButTakesFoyersUploads() throws IOException {
    String service =
        """
        import javax.annotation.Resource;
        import org.springframework.beans.factory.annotation.*;
        import org.springframework.stereotype.Service;
        import org.springframework.transaction.annotation.Transactional;
        import org.springframework.web.multipart.MultipartFile;
        @Service class Covers { @Value("#{settings.folder}") String folder; @Transactional void save(MultipartFile f) {} }
        """;
    Path file = write("Covers.java", service);
    assertThat(keepServices()).as(() -> output).isZero();
    assertThat(file)
        .hasContent(
            service
                .replace("javax", "jakarta")
                .replace("org.springframework.web.multipart", "io.foyer.http"));
  }

  @Test
  void aClientOfOtherServersKeepsSpringsHttpTypes() throws IOException {
    write(
        "Rates.java",
        "import org.springframework.http.HttpHeaders; import org.springframework.web.client.RestTemplate;");
    assertThat(keepServices()).isZero();
    assertThat(output).endsWith("No file needs changing.\n");
  }

  @Test
  void theLookupIsAddedBesideAControllerOnceAndOnlyWhenWriting() throws IOException {
    write(
        "src/shop/Books.java",
        "package shop;\r\n@org.springframework.stereotype.Controller class Books {}");
    Path lookup = root.resolve("src/shop/SpringServices.java");
    run("--keep-services", root.toString());
    assertThat(output)
        .contains("src/shop/SpringServices.java\n      + package shop;\n", "spring-web<");
    assertThat(lookup).doesNotExist();
    keepServices();
    assertThat(lookup)
        .content()
        .contains("@Component\r\npublic class SpringServices implements BeanLookup");
    assertThat(run("--write", root.toString())).as("a later run, even without the flag").isZero();
    assertThat(output).endsWith("No file needs changing.\n");
  }

  @Test
  void aContainerThatWouldReadTheOthersFilesIsReported() throws IOException {
    write(
        "conf/app-dao.xml",
        BEANS + "<bean class='org.mybatis.spring.SqlSessionFactoryBean'/></beans>");
    write("conf/app-web.xml", BEANS + "<mvc:annotation-driven/></beans>");
    write("conf/all.xml", BEANS + "<import resource='app-web.xml'/></beans>");
    write(
        "web.xml",
        """
        <context-param><param-name>contextConfigLocation</param-name><param-value>classpath:all.xml</param-value></context-param>
        <init-param><param-name>contextConfigLocation</param-name>
          <param-value>classpath:conf/app-*.xml</param-value></init-param>
        """);
    write(
        "Start.java",
        "class Start extends io.foyer.AbstractAnnotationConfigDispatcherServletInitializer {\n Class<?>[] getRootConfigClasses() { return ROOT; } }");
    assertThat(keepServices()).isEqualTo(1);
    assertThat(output)
        .contains(
            "web.xml:1: Spring would read app-web.xml\n  web.xml:3: Foyer would read app-dao.xml\n  Each container reads its own files.",
            "Start.java:2: getRootConfigClasses\n  The root context stays Spring's.");
  }

  @Test
  void aTransactionOnAControllerIsStillReported() throws IOException {
    write(
        "Books.java",
        "package shop; import org.springframework.transaction.annotation.Transactional;\n@Controller @Transactional class Books {}");
    assertThat(keepServices()).isEqualTo(1);
    assertThat(output)
        .contains("Books.java:1: org.springframework.transaction.annotation.Transactional");
  }
}
