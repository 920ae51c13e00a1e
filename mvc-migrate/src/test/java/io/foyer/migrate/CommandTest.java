package io.foyer.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command on a temporary folder. */
abstract class CommandTest {
  @TempDir Path root;
  String output;

  /** Converts twice, to see that the second run has nothing to do. */
  String convert(String name, String content) throws IOException {
    Path file = write(name, content);
    assertThat(run("--write", root.toString())).as(() -> output).isZero();
    run("--write", root.toString());
    assertThat(output).endsWith("No file needs changing.\n");
    return Files.readString(file);
  }

  Path write(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), content);
  }

  int run(String... args) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, UTF_8);
    int status = Migrate.run(List.of(args), out, out);
    output = bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
    return status;
  }
}
