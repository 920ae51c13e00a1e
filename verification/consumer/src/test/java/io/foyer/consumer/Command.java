package io.foyer.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other programs, as a user would at a prompt. */
final class Command {
  private Command() {}

  /** Runs a tool of the JDK that runs this test. */
  static String jdk(Path folder, String tool, String... arguments) throws Exception {
    List<String> words = new ArrayList<>(List.of(arguments));
    words.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    return run(folder, words);
  }

  /** Returns what the program printed on either stream, and fails unless it succeeded. */
  static String run(Path folder, List<String> words) throws IOException, InterruptedException {
    Path log = Files.createTempFile("foyer-command", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    try {
      boolean succeeded = process.waitFor(20, TimeUnit.MINUTES) && process.exitValue() == 0;
      String output = Files.readString(log);
      assertThat(succeeded).withFailMessage("%s failed:%n%s", words, output).isTrue();
      return output;
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
