package io.foyer.migrate;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of file that the command reads. */
enum Kind {
  /** Read for its dependencies, and never changed. */
  BUILD("pom\\.xml|build\\.gradle(\\.kts)?", "<!--.*?-->"),
  /** Comments are found by {@link JavaSource}, which knows them from text in literals. */
  JAVA(".*\\.java", "(?!)"),
  XML(".*\\.(xml|tld)", "<!--.*?-->"),
  PAGE(".*\\.(jsp|jspf|jspx|tag|tagf|tagx)", "<%--.*?--%>"),
  /** Thymeleaf's templates, and any other HTML: looked at, and never changed. */
  TEMPLATE(".*\\.html", "<!--.*?-->"),
  PROPERTIES(".*\\.properties", "(?m)^[ \\t]*[#!][^\\r\\n]*");

  private final Pattern fileName;
  private final Pattern comment;

  Kind(String fileName, String comment) {
    this.fileName = Pattern.compile(fileName);
    this.comment = Pattern.compile(comment, Pattern.DOTALL);
  }

  static @Nullable Kind of(String fileName) {
    for (Kind kind : values()) {
      if (kind.fileName.matcher(fileName.toLowerCase(Locale.ROOT)).matches()) {
        return kind;
      }
    }
    return null;
  }

  /** Whether names in files of this kind are the application's references to classes. */
  boolean isSource() {
    return this != BUILD && this != TEMPLATE;
  }

  /** The text with spaces in place of its comments. */
  String withoutComments(String text) {
    return this == JAVA
        ? JavaSource.blank(text, false)
        : comment.matcher(text).replaceAll(match -> " ".repeat(match.group().length()));
  }
}
