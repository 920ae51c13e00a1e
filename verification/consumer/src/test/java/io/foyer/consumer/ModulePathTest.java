package io.foyer.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the application in {@code src/test/resources/modular} as a named module. */
class ModulePathTest {
  /** Without the optional dependencies: Jakarta Validation and Jackson's XML module. */
  private static final String MODULES =
      Jars.path(
          "/mvc-(core|json|jetty)/|/jackson/(core|datatype|module)/|/org/(ow2|slf4j)/"
              + "|/jakarta\\.servlet-api/|/org/eclipse/jetty/(?!.*(jsp|annotations|plus|jndi))");

  @Test
  void anApplicationRunsOnTheModulePath(@TempDir Path classes) throws Exception {
    Path source = Path.of("src/test/resources/modular");
    Command.jdk(
        source,
        "javac",
        "-parameters",
        "--module-path=" + MODULES,
        "-d",
        classes.toString(),
        "module-info.java",
        "com/example/shop/Shop.java");

    String output =
        Command.jdk(
            classes,
            "java",
            "--module-path=" + MODULES + File.pathSeparator + classes,
            "--module=com.example.shop/com.example.shop.Shop");

    assertThat(output.lines())
        .contains(
            "Foyer is in module io.foyer",
            "200 {\"item\":\"tea\",\"count\":3,\"due\":\"2030-01-02\",\"clerk\":\"clerk 1\"}");
  }
}
