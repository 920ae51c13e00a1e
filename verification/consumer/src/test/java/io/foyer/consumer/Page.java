package io.foyer.consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file, String text) {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();

  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\R(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file));
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>(List.of(read(CHECKOUT.resolve("README.md"))));
    try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
      for (Path file : docs.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  /** A fenced block, whose code starts on the line after {@code line}. */
  record Block(String code, int line) {}

  List<Block> blocks(String language) {
    return FENCE
        .matcher(text)
        .results()
        .filter(fence -> fence.group(1).equals(language))
        .map(f -> new Block(f.group(2), (int) text.substring(0, f.start(2)).lines().count()))
        .toList();
  }

  /** The code of the only block that contains the text. */
  String block(String language, String containing) {
    List<Block> found =
        blocks(language).stream().filter(block -> block.code().contains(containing)).toList();
    if (found.size() != 1) {
      throw new AssertionError(this + " has " + found.size() + " blocks with " + containing);
    }
    return found.get(0).code();
  }

  List<String> links() {
    String prose = withoutBlocks().replaceAll("`[^`\\n]*`", "");
    return LINK.matcher(prose).results().map(link -> link.group(1)).toList();
  }

  /** The fragments that lead to its headings, as GitHub and GitLab make them. */
  List<String> anchors() {
    return HEADING
        .matcher(withoutBlocks())
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private String withoutBlocks() {
    return FENCE.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
