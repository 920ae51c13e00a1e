package io.foyer.integration.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.Configuration;
import io.foyer.context.ServletContextResource;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Settings such as {@code uploadTempDir} name folders of the application that do not exist yet. */
class AbsentWebResourceTest {
  @Configuration
  static class Empty {}

  @ParameterizedTest
  @EnumSource(TestServer.class)
  void anAbsentResourceHasAPlaceWithinTheApplicationOnly(TestServer server, @TempDir Path web)
      throws IOException {
    try (RunningApp app = server.deploy(Empty.class).webRoot(web).start()) {
      assertThat(
              new ServletContextResource(app.servletContext(), "upload/temp")
                  .getFile()
                  .getCanonicalFile())
          .isEqualTo(web.toRealPath().resolve("upload/temp").toFile());
      assertThatThrownBy(new ServletContextResource(app.servletContext(), "../outside")::getFile)
          .isInstanceOf(FileNotFoundException.class);
    }
  }
}
