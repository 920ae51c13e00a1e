package io.foyer.migrate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One file, the edits planned for it, and what in it has no counterpart. */
final class SourceFile {
  /** Whole lines, before and after. */
  record Change(int line, String before, String after) {}

  /** Something without a counterpart, where it first occurs in the file. */
  record Finding(int line, String subject, String advice) {}

  private record Edit(int end, String replacement) {}

  private final Path path;
  private final String name;
  private final Kind kind;
  private final Charset charset;
  private final String text;
  private final String uncommented;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();
  private final Map<String, Finding> findings = new LinkedHashMap<>();

  private final BitSet kept = new BitSet();

  SourceFile(Path path, String name, Kind kind) throws IOException {
    this(path, name, kind, Files.readAllBytes(path));
  }

  private SourceFile(Path path, String name, Kind kind, byte[] bytes) {
    this.path = path;
    this.name = name;
    this.kind = kind;
    this.charset = charset(bytes);
    this.text = new String(bytes, charset);
    this.uncommented = kind.withoutComments(text);
  }

  /** A new file in this one's folder and with its line ends, which {@link #write} creates. */
  SourceFile sibling(String fileName, String content) {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    SourceFile file =
        new SourceFile(path.resolveSibling(fileName), folder + fileName, kind, new byte[0]);
    file.replace(0, 0, content.replace("\n", lineEnd()));
    return file;
  }

  /**
   * A charset that gives every byte back. Edits are ASCII, so ISO-8859-1 can stand in for GBK,
   * Windows-1252 and any other encoding that extends ASCII.
   */
  private static Charset charset(byte[] bytes) {
    Charset guess = UTF_8;
    if (bytes.length >= 2
        && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
      guess = UTF_16BE;
    } else if (bytes.length >= 2
        && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
      guess = UTF_16LE;
    }
    return Arrays.equals(new String(bytes, guess).getBytes(guess), bytes) ? guess : ISO_8859_1;
  }

  /** The path from the root of the tree, with forward slashes. */
  String name() {
    return name;
  }

  Kind kind() {
    return kind;
  }

  /** The text as it was read; all positions refer to it. */
  String text() {
    return text;
  }

  /** The text with spaces in place of its comments. */
  String uncommented() {
    return uncommented;
  }

  String lineEnd() {
    return text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
  }

  /** Leaves this text to Spring: it is neither edited nor reported. */
  void keep(int start, int end) {
    kept.set(start, end);
  }

  boolean isKept(int position) {
    return kept.get(position);
  }

  /** Plans an edit, unless the text is kept or an earlier edit has claimed some of it. */
  void replace(int start, int end, String replacement) {
    if (!isKept(start) && !isEdited(start, end)) {
      edits.put(start, new Edit(end, replacement));
    }
  }

  boolean isEdited(int start, int end) {
    Map.Entry<Integer, Edit> before = edits.lowerEntry(end);
    return before != null && before.getValue().end() > start;
  }

  /** Notes something without a counterpart, unless it is kept or in a comment. */
  void report(int position, String subject, String advice) {
    if (!isKept(position) && uncommented.charAt(position) == text.charAt(position)) {
      findings.putIfAbsent(subject, new Finding(line(position), subject, advice));
    }
  }

  Collection<Finding> findings() {
    return findings.values().stream().sorted(Comparator.comparingInt(Finding::line)).toList();
  }

  int line(int position) {
    return (int) (text.substring(0, position) + ".").lines().count();
  }

  String converted() {
    return converted(0, text.length());
  }

  private String converted(int start, int end) {
    StringBuilder result = new StringBuilder();
    int done = start;
    for (Map.Entry<Integer, Edit> edit :
        edits.subMap(start, true, end, end == text.length()).entrySet()) {
      result.append(text, done, edit.getKey()).append(edit.getValue().replacement());
      done = edit.getValue().end();
    }
    return result.append(text, done, end).toString();
  }

  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    Integer next = edits.ceilingKey(0);
    while (next != null) {
      int start = Math.max(text.lastIndexOf('\n', next), text.lastIndexOf('\r', next)) + 1;
      int end = Math.min(next + 1, text.length());
      while (end < text.length()
          && (isEdited(end, end + 1) || "\r\n".indexOf(text.charAt(end - 1)) < 0)) {
        end++;
      }
      changes.add(new Change(line(start), text.substring(start, end), converted(start, end)));
      next = end < text.length() ? edits.ceilingKey(end) : null;
    }
    return changes;
  }

  void write() throws IOException {
    if (!edits.isEmpty()) {
      Files.write(path, converted().getBytes(charset));
    }
  }
}
