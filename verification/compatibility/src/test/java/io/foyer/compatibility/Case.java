package io.foyer.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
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

  private final String line;
  private final JsonNode recorded;
  private final List<String> positional = new ArrayList<>();
  private final Map<String, List<String>> options = new HashMap<>();

  private Case(String line, JsonNode recorded) {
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
      cases.add(new Case(recording.get("case").asText(), recording.get("spring")));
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
      text = multipart(options.get("-F"));
    } else if (options.containsKey("-j")) {
      text = option("-j");
    } else if (options.containsKey("-d")) {
      text = encode(option("-d"), "=&%+[]',/:", charset);
    }
    return text == null ? null : ((marked ? "\uFEFF" : "") + text).getBytes(charset);
  }

  private static String multipart(List<String> parts) {
    StringBuilder body = new StringBuilder();
    for (String part : parts) {
      String[] pair = part.split("=", 2);
      String content = pair[1];
      body.append("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + pair[0] + "\"");
      if (content.startsWith("@")) {
        String[] file = content.substring(1).split("\\|", 3);
        body.append("; filename=\"" + file[0] + "\"\r\nContent-Type: " + file[1]);
        Matcher repeat = REPEAT.matcher(file[2]);
        content =
            repeat.matches() ? repeat.group(1).repeat(Integer.parseInt(repeat.group(2))) : file[2];
      }
      body.append("\r\n\r\n" + content + "\r\n");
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
