package io.foyer.compatibility;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * The form in which pages are recorded: attributes sorted, white space folded, entities decoded.
 */
final class Html {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--.*?-->|<[!?][^>]*>|<(/?)([a-zA-Z][^\\s/>]*)((?:\"[^\"]*\"|'[^']*'|[^>])*+)>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([^\\s/=]+)(?:\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|(\\S*)))?");

  private Html() {}

  static String fold(String html) {
    StringBuilder folded = new StringBuilder();
    Matcher markup = MARKUP.matcher(html);
    int at = 0;
    while (markup.find(at)) {
      folded.append(text(Parser.unescapeEntities(html.substring(at, markup.start()), false)));
      at = markup.end();
      if (markup.group(2) != null) {
        String name = markup.group(2).toLowerCase(Locale.ROOT);
        folded.append("<" + markup.group(1) + name + attributes(markup.group(3)) + ">");
        int close = html.indexOf("</" + markup.group(2), at);
        if (markup.group(1).isEmpty() && name.matches("script|style") && close >= 0) {
          folded.append(text(html.substring(at, close)));
          at = close;
        }
      }
    }
    return folded + text(Parser.unescapeEntities(html.substring(at), false));
  }

  private static String text(String text) {
    return text.replaceAll("(?U)\\s+", " ").strip().replace("<", "&lt;");
  }

  private static String attributes(String source) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    Matcher attribute = ATTRIBUTE.matcher(source);
    while (attribute.find()) {
      String value = "";
      for (int group = 2; group <= 4; group++) {
        value = attribute.group(group) != null ? attribute.group(group) : value;
      }
      pairs.add(
          Map.entry(
              attribute.group(1).toLowerCase(Locale.ROOT), Parser.unescapeEntities(value, true)));
    }
    pairs.sort(
        Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()));
    StringBuilder sorted = new StringBuilder();
    pairs.forEach(pair -> sorted.append(" " + pair.getKey() + "=" + new TextNode(pair.getValue())));
    return sorted.toString();
  }
}
