package io.foyer.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of a cases.txt: the request, and what Spring MVC answered. */
final class Case {
  private static final String BOUNDARY = "conformance-boundary";
  private static final Pattern PIECE =
      Pattern.compile("'([^']*)'|\"((?:[^\"\\\\]|\\\\.)*+)\"|\\\\(.)|(\\s+)|([^#])");
  private static final Pattern REPEAT = Pattern.compile("(.)\\*(\\d+)");

  /** A field has neither file name nor type. */
  record Part(String name, String fileName, String type, String content) {}

  private final String line;
  private final JsonNode recorded;
  private final Path webapp;
  private final List<String> positional = new ArrayList<>();
  private final Map<String, List<String>> options = new HashMap<>();

  private Case(String line, JsonNode recorded, Path webapp) {
    this.webapp = webapp;
    this.line = line;
    this.recorded = recorded;
    for (var words = words(line).iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.startsWith("-")) {
        options
            .computeIfAbsent(word, name -> new ArrayList<>())
            .add(word.equals("--body") ? "" : words.next());
      } else {
        positional.add(word);
      }
    }
  }

  /** An application's cases, in the order in which they must run. */
  static List<Case> of(Application application) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String row : application.lines("recorded.jsonl")) {
      JsonNode recording = Answer.JSON.readTree(row);
      cases.add(
          new Case(recording.get("case").asText(), recording.get("spring"), application.war()));
    }
    if (!cases.stream().map(Case::toString).toList().equals(application.lines("cases.txt"))) {
      throw new IllegalStateException(application + ": recorded.jsonl is not that of cases.txt.");
    }
    return cases;
  }

  /** Splits as a shell does, up to a comment. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    Matcher piece = PIECE.matcher(line);
    for (; piece.lookingAt(); piece.region(piece.end(), line.length())) {
      if (piece.group(4) == null) {
        word = word == null ? new StringBuilder() : word;
        word.append(
            piece.group(2) != null
                ? piece.group(2).replaceAll("\\\\([\"\\\\])", "$1")
                : piece.group(piece.group(1) != null ? 1 : piece.group(3) != null ? 3 : 5));
      } else if (word != null) {
        words.add(word.toString());
        word = null;
      }
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  private String option(String name) {
    return options.containsKey(name) ? options.get(name).get(0) : null;
  }

  String method() {
    return positional.get(0);
  }

  String path() {
    return positional.get(1);
  }

  /** The path and query as they are sent, under the context path. */
  String target() {
    return "/app" + encode(path(), "/?=&%+;,:*!@$()", UTF_8);
  }

  /** Whether the path is that of a file in the WAR, which the container's own servlet can send. */
  boolean asksForAFile() {
    return Files.isRegularFile(
        Path.of(webapp + target().substring("/app".length()).split("[?;]", 2)[0]));
  }

  /** The parts of an upload; none if the case is no upload. */
  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (String part : options.getOrDefault("-F", List.of())) {
      String[] pair = part.split("=", 2);
      if (pair[1].startsWith("@")) {
        String[] file = pair[1].substring(1).split("\\|", 3);
        Matcher repeat = REPEAT.matcher(file[2]);
        parts.add(
            new Part(
                pair[0],
                file[0],
                file[1],
                repeat.matches()
                    ? repeat.group(1).repeat(Integer.parseInt(repeat.group(2)))
                    : file[2]));
      } else {
        parts.add(new Part(pair[0], null, null, pair[1]));
      }
    }
    return parts;
  }

  /** The name under which cases share cookies, or null. */
  String session() {
    return option("-s");
  }

  boolean comparesErrorBody() {
    return options.containsKey("--body");
  }

  List<Map.Entry<String, String>> headers() {
    List<Map.Entry<String, String>> headers = new ArrayList<>();
    for (String header : options.getOrDefault("-H", List.of())) {
      String[] pair = header.split(":", 2);
      headers.add(Map.entry(pair[0].strip(), pair[1].strip()));
    }
    String type =
        options.containsKey("-F")
            ? "multipart/form-data; boundary=" + BOUNDARY
            : options.containsKey("-j")
                ? "application/json"
                : options.containsKey("-d") ? "application/x-www-form-urlencoded" : null;
    if (type != null
        && headers.stream().noneMatch(header -> header.getKey().equalsIgnoreCase("Content-Type"))) {
      headers.add(Map.entry("Content-Type", type));
    }
    return headers;
  }

  /** Null if there is none. */
  byte[] body() {
    // The names of encodings are Python's, in which the recordings were made.
    String encoding = options.containsKey("--encode") ? option("--encode") : "utf-8";
    boolean marked = encoding.equals("utf-8-sig") || encoding.equals("utf-16");
    Charset charset =
        Charset.forName(
            Map.of(
                    "utf-8-sig",
                    "UTF-8",
                    "utf-16",
                    "UTF-16LE",
                    "utf-16-le",
                    "UTF-16LE",
                    "utf-16-be",
                    "UTF-16BE",
                    "latin-1",
                    "ISO-8859-1")
                .getOrDefault(encoding, encoding));
    String text = option("-b");
    if (options.containsKey("-F")) {
      text = multipart();
    } else if (options.containsKey("-j")) {
      text = option("-j");
    } else if (options.containsKey("-d")) {
      text = encode(option("-d"), "=&%+[]',/:", charset);
    }
    return text == null ? null : ((marked ? "\uFEFF" : "") + text).getBytes(charset);
  }

  private String multipart() {
    StringBuilder body = new StringBuilder();
    for (Part part : parts()) {
      body.append(
          "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + part.name() + "\"");
      if (part.fileName() != null) {
        body.append("; filename=\"" + part.fileName() + "\"\r\nContent-Type: " + part.type());
      }
      body.append("\r\n\r\n" + part.content() + "\r\n");
    }
    return body + "--" + BOUNDARY + "--\r\n";
  }

  private static String encode(String text, String safe, Charset charset) {
    StringBuilder encoded = new StringBuilder();
    for (byte next : text.getBytes(charset)) {
      boolean plain =
          next > 0 && (Character.isLetterOrDigit(next) || (safe + "-._~").indexOf(next) >= 0);
      encoded.append(
          plain ? String.valueOf((char) next) : String.format(Locale.ROOT, "%%%02X", next));
    }
    return encoded.toString();
  }

  /** Asserts that the answer is Spring's or, where Foyer differs on purpose, the one stated. */
  void check(Answer answer) throws IOException {
    if (options.containsKey("--instead")) {
      answer.assertHas(Answer.JSON.readTree(option("--instead")));
    } else {
      answer.assertIs(recorded);
    }
  }

  @Override
  public String toString() {
    return line;
  }
}
