package io.foyer.thymeleaf.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.core.internal.LogText;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.exceptions.TemplateProcessingException;

/**
 * Rewrites the everyday forms of SpEL as OGNL. What it does not know is passed on, for OGNL to
 * judge.
 */
final class SpelText {
  private static final Pattern TYPE = Pattern.compile("T\\(\\s*([\\w.$]+)\\s*\\)(\\s*\\.)?");
  private static final Pattern OGNL_STATIC = Pattern.compile("@[\\w.$]*@");
  private static final Pattern BEAN = Pattern.compile("@(?:(\\w+)|'([\\w.-]+)')");
  private static final String IS_MAP = "(#this instanceof java.util.Map)";

  /** To a map, a bare name in brackets is the key itself; to anything else it is a variable. */
  private static final Pattern NAMED_INDEX =
      Pattern.compile("\\[\\s*(?!(?:true|false|null)\\b)([\\p{L}_][\\p{L}\\w]*)\\s*]");

  private static final Pattern MAP_PSEUDO_PROPERTY =
      Pattern.compile("\\.(size|keys|values|empty)\\b(?!\\s*\\()");
  private static final Map<String, String> OPERATORS =
      Map.ofEntries(
          Map.entry("and", "&&"),
          Map.entry("or", "||"),
          Map.entry("not", "!"),
          Map.entry("eq", "=="),
          Map.entry("ne", "!="),
          Map.entry("lt", "<"),
          Map.entry("le", "<="),
          Map.entry("gt", ">"),
          Map.entry("ge", ">="),
          Map.entry("div", "/"),
          Map.entry("mod", "%"));
  private static final Set<String> OGNL_KEYWORDS =
      Set.of(
          "new", "in", "not", "and", "or", "xor", "band", "bor", "shl", "shr", "eq", "neq", "lt",
          "lte", "gt", "gte");

  private final String source;
  private int at;

  private SpelText(String source) {
    this.source = source;
  }

  static String toOgnl(String expression) {
    SpelText text = new SpelText(expression);
    StringBuilder ognl = new StringBuilder(text.operand());
    while (text.at < expression.length()) {
      ognl.append(expression.charAt(text.at++)).append(text.operand());
    }
    return ognl.toString();
  }

  /** Rewrites up to the next comma, unpaired colon or closing bracket. */
  private String operand() {
    StringBuilder out = new StringBuilder();
    Equalities equalities = new Equalities(out);
    while (at < source.length() && ",:)]}".indexOf(source.charAt(at)) < 0) {
      char c = source.charAt(at);
      Matcher found;
      if (c == '\'' || c == '"') {
        out.append(string());
      } else if (skip("?:")) {
        return SpelOperators.call("elvis", equalities.finish(), operand());
      } else if (skip("?.")) {
        out.append(".(#this == null ? null : #this").append(step()).append(')');
      } else if (skip("?")) {
        equalities.finish().append('?').append(operand());
        return out + (skip(":") ? ":" + operand() : "");
      } else if (skip(".![")) {
        out.append(".{").append(group(']')).append('}');
      } else if (skip(".?[")) {
        out.append(".{? ").append(group(']')).append('}');
      } else if (skip(".^[") || skip(".$[")) {
        char end = source.charAt(at - 2);
        out.append(".{")
            .append(end)
            .append(' ')
            .append(group(']'))
            .append("}.(#this.isEmpty() ? null : #this[0])");
      } else if (c == '^') {
        throw new TemplateProcessingException(
            "There is no power operator. Use T(Math).pow in the expression " + LogText.of(source));
      } else if (c == '[' && (found = take(NAMED_INDEX)) != null) {
        out.append(
            ".(" + IS_MAP + " ? #this.get(\"%1$s\") : #this[%1$s])".formatted(found.group(1)));
      } else if (c == '.' && (found = take(MAP_PSEUDO_PROPERTY)) != null) {
        out.append(mapEntryOrProperty(found.group(1)));
      } else if (skip("{?")) {
        out.append("{?").append(group('}')).append('}');
      } else if ("([{".indexOf(c) >= 0) {
        char close = ")]}".charAt("([{".indexOf(source.charAt(at++)));
        out.append(c).append(group(close)).append(close);
      } else if (c == '@' && (found = take(OGNL_STATIC)) != null) {
        out.append(found.group());
      } else if (c == '@' && (found = take(BEAN)) != null) {
        out.append('#')
            .append(SpelOperators.BEANS)
            .append(".named(\"")
            .append(requireNonNullElse(found.group(1), found.group(2)))
            .append("\")");
      } else if (c == 'T' && (found = take(TYPE)) != null) {
        String type = found.group(1).replaceAll("(?<=\\b[A-Z]\\w{0,99})\\.", "\\$");
        out.append(found.group(2) == null ? type : "@" + type + "@");
      } else if (Character.isJavaIdentifierPart(c)) {
        word(out);
      } else {
        out.append(source.charAt(at++));
      }
      equalities.advance();
    }
    return equalities.finish().toString();
  }

  /** OGNL answers these names with facts about a map, even if it has such a key. */
  private static String mapEntryOrProperty(String name) {
    String otherwise = name.equals("empty") ? "(" + IS_MAP + " ? isEmpty() : empty)" : name;
    return ".(%1$s && containsKey(\"%2$s\") ? get(\"%2$s\") : %3$s)"
        .formatted(IS_MAP, name, otherwise);
  }

  /** Rewrites the one property, call, index, projection or selection that follows {@code ?.}. */
  private String step() {
    if (skip("![")) {
      return ".{" + group(']') + "}";
    } else if (skip("?[")) {
      return ".{? " + group(']') + "}";
    } else if (skip("[")) {
      return "[" + group(']') + "]";
    }
    StringBuilder out = new StringBuilder(".");
    word(out);
    return out + (skip("(") ? "(" + group(')') + ")" : "");
  }

  /** Rewrites up to the closing bracket, and skips it. */
  private String group(char close) {
    StringBuilder out = new StringBuilder(operand());
    while (skip(",") || skip(":")) {
      out.append(source.charAt(at - 1)).append(operand());
    }
    if (!skip(String.valueOf(close))) {
      throw new TemplateProcessingException(
          "A \"" + close + "\" is missing in the expression " + LogText.of(source));
    }
    return out.toString();
  }

  private void word(StringBuilder out) {
    int start = at;
    while (at < source.length() && Character.isJavaIdentifierPart(source.charAt(at))) {
      at++;
    }
    String word = source.substring(start, at);
    String rest = source.substring(at).stripLeading();
    char before = out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
    if (before == '.' && OGNL_KEYWORDS.contains(word) && !rest.startsWith("(")) {
      out.deleteCharAt(out.length() - 1).append("[\"").append(word).append("\"]");
    } else if (before == '.' || before == '#' || before == '@') {
      out.append(word);
    } else if (word.equals("matches") && rest.startsWith("'")) {
      at = source.length() - rest.length();
      out.append(".matches(").append(string()).append(')');
    } else {
      boolean between =
          !rest.isEmpty() && (word.equalsIgnoreCase("not") || !out.toString().isBlank());
      out.append(between ? OPERATORS.getOrDefault(word.toLowerCase(Locale.ROOT), word) : word);
    }
  }

  /** SpEL doubles a quote and has no backslash escapes; OGNL takes 'x' for a character. */
  private String string() {
    String quote = source.substring(at, ++at);
    StringBuilder text = new StringBuilder();
    while (!skip(quote) || source.startsWith(quote, at)) {
      if (at == source.length()) {
        throw new TemplateProcessingException(
            "A closing " + quote + " is missing in the expression " + LogText.of(source));
      }
      text.append(source.charAt(at++));
    }
    return '"' + text.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private boolean skip(String text) {
    boolean present = source.startsWith(text, at);
    at += present ? text.length() : 0;
    return present;
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(source).region(at, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }
}
