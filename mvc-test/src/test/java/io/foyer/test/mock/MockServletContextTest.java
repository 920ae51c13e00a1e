package io.foyer.test.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.MalformedURLException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MockServletContextTest {
  @Test
  void resourcesComeFromTheFolderAndStayInsideIt(@TempDir Path temp) throws IOException {
    Files.createDirectories(temp.resolve("root/css"));
    Files.writeString(temp.resolve("root/a.txt"), "a");
    Files.writeString(temp.resolve("outside.txt"), "b");
    var context = new MockServletContext("file:" + temp.resolve("root"));
    assertThat(context.getResourceAsStream("/a.txt")).hasContent("a");
    assertThat(context.getResourcePaths("/")).containsExactly("/a.txt", "/css/");
    assertThat(context.getRealPath("/new.txt")).isEqualTo(temp.resolve("root/new.txt").toString());
    assertThat(context.getResource("/missing.txt")).isNull();
    assertThat(context.getResource("/../outside.txt")).isNull();
    assertThatThrownBy(() -> context.getResource("a.txt"))
        .isInstanceOf(MalformedURLException.class);
  }

  @Test
  void resourcesComeFromTheClassPathByDefault() throws IOException {
    assertThat(new MockServletContext().getResource("/site/WEB-INF/web.xml")).isNotNull();
    assertThat(new MockServletContext("classpath:site").getResourcePaths("/WEB-INF"))
        .contains("/WEB-INF/web.xml");
  }

  @Test
  void itBehavesAsAStartedContext() {
    var context = new MockServletContext();
    assertThat(context.setInitParameter("a", "1")).isTrue();
    assertThat(context.setInitParameter("a", "2")).isFalse();
    assertThat(context.getMimeType("logo.png")).isEqualTo("image/png");
    assertThatIllegalStateException().isThrownBy(() -> context.addServlet("a", "B"));
  }
}
