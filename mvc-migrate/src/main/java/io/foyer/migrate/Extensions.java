package io.foyer.migrate;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds applications that count on {@code /list} answering {@code /list.do}, as it did before
 * Spring 5.3: the servlet is mapped to an extension that no route names.
 */
final class Extensions {
  private static final Pattern MAPPING =
      Pattern.compile(
          "(?s)<servlet-mapping>\\s*<servlet-name>\\s*([^<\\s]+)(?:(?!</servlet-mapping>).)*?<url-pattern>\\s*(\\*(\\.\\w+))");
  private static final Pattern ROUTE =
      Pattern.compile("@(?:Request|Get|Post|Put|Patch|Delete)Mapping\\b[^)]*");
  private static final Pattern SWITCHED_ON =
      Pattern.compile("(?i)suffix-?pattern(?:Match)?\\W+(?:value=\")?true");

  private Extensions() {}

  static void check(SourceTree tree) {
    if (tree.files().stream().anyMatch(file -> SWITCHED_ON.matcher(file.uncommented()).find())) {
      return;
    }
    List<String> routes =
        tree.files().stream()
            .filter(file -> file.kind() == Kind.JAVA)
            .flatMap(file -> ROUTE.matcher(file.uncommented()).results())
            .map(MatchResult::group)
            .toList();
    for (SourceFile file : tree.files()) {
      if (!Markup.isWebXml(file) || routes.isEmpty()) {
        continue;
      }
      for (MatchResult mapping : MAPPING.matcher(file.uncommented()).results().toList()) {
        if (isDispatcher(file, mapping.group(1))
            && routes.stream().noneMatch(route -> route.contains(mapping.group(3) + "\""))) {
          file.report(
              mapping.start(2),
              mapping.group(2),
              "No route names this extension, and by default /list does not answer /list.do. Put <mvc:path-matching suffix-pattern=\"true\"/> into <mvc:annotation-driven>, or call setUseSuffixPatternMatch(true) in configurePathMatch.");
        }
      }
    }
  }

  private static boolean isDispatcher(SourceFile webXml, String servletName) {
    return Pattern.compile(
            ">\\s*"
                + Pattern.quote(servletName)
                + "\\s*</servlet-name>\\s*<servlet-class>[^<]*DispatcherServlet")
        .matcher(webXml.uncommented())
        .find();
  }
}
