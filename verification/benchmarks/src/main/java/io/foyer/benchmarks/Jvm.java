package io.foyer.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts programs, and JVMs with a peer's class path and otherwise default options. */
final class Jvm {
  private Jvm() {}

  static ProcessBuilder of(Peer peer, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xms512m", "-Xmx512m", "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn"));
    command.addAll(
        List.of("-cp", String.join(File.pathSeparator, peer.classPath()), main.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  /** Runs a program to its end, and returns what it printed. */
  static String output(ProcessBuilder program) throws IOException, InterruptedException {
    Process process = program.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(program.command().get(0) + " failed:\n" + output);
    }
    return output.strip();
  }
}
