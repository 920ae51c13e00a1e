package io.foyer.migrate;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the URIs of tag libraries, and reports XML namespaces and tags that Foyer lacks. */
final class Markup {
  private static final String TAGS = "http://www.springframework.org/tags";
  private static final String SCHEMA = "http://www.springframework.org/schema/";
  private static final Set<String> NAMESPACES = Set.of("beans", "c", "context", "mvc", "p", "util");
  private static final Map<String, String> LIBRARIES =
      Map.of(TAGS, "foyer.tags", TAGS + "/form", "foyer.tags.form");
  private static final Pattern JSTL =
      Pattern.compile(
          "http://(?:java\\.sun\\.com|xmlns\\.jcp\\.org)/(?:jsp/)?jstl/(core|fmt|functions|sql|xml)(?:_rt)?(?![\\w/.-])");

  private static final Pattern URI =
      Pattern.compile("http://www\\.springframework\\.org/[\\w/.-]+");
  private static final Pattern NAMESPACE =
      Pattern.compile("xmlns(?::([\\w-]+))?\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern DIRECTIVE = Pattern.compile("<%@\\s*taglib\\b[^>]*>");
  private static final Pattern PREFIX = Pattern.compile("prefix\\s*=\\s*[\"']([\\w-]+)");

  private Markup() {}

  static void convert(SourceFile file, Advice advice) {
    JSTL.matcher(file.text())
        .results()
        .forEach(jstl -> file.replace(jstl.start(), jstl.end(), "jakarta.tags." + jstl.group(1)));
    Matcher uri = URI.matcher(file.text());
    while (uri.find()) {
      String library = LIBRARIES.get(uri.group());
      if (library != null) {
        file.replace(uri.start(), uri.end(), library);
      } else if (uri.group().endsWith("/tags")) {
        file.report(uri.start(), uri.group(), advice.on(uri.group()));
      }
    }
    Matcher namespace = NAMESPACE.matcher(file.uncommented());
    while (namespace.find()) {
      String prefix = namespace.group(1);
      String name =
          namespace.group(2).startsWith(SCHEMA)
              ? namespace.group(2).substring(SCHEMA.length())
              : null;
      if (name != null && !NAMESPACES.contains(name)) {
        if (prefix == null) {
          file.report(namespace.start(), namespace.group(2), advice.on("<" + name + ">"));
        } else {
          reportElements(file, prefix + ":[\\w-]+", advice.on("<" + name + ">"));
        }
      }
    }
    Matcher directive = DIRECTIVE.matcher(file.uncommented());
    while (directive.find()) {
      Matcher prefix = PREFIX.matcher(directive.group());
      if (directive.group().matches("(?s).*[\"'](" + TAGS + "|foyer.tags)[\"'].*")
          && prefix.find()) {
        reportElements(file, prefix.group(1) + ":theme", advice.on("<spring:theme>"));
      }
    }
  }

  static boolean definesBeans(SourceFile file) {
    return file.kind() == Kind.XML
        && (file.text().contains(SCHEMA + "beans") || file.text().contains("-//SPRING//DTD BEAN"));
  }

  static boolean isWebXml(SourceFile file) {
    return ("/" + file.name()).endsWith("/web.xml");
  }

  private static void reportElements(SourceFile file, String namePattern, String advice) {
    Matcher element = Pattern.compile("<(" + namePattern + ")\\b").matcher(file.uncommented());
    while (element.find()) {
      file.report(element.start(), "<" + element.group(1) + ">", advice);
    }
  }
}
