package io.foyer.migrate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins the converted web layer to the services that stay in Spring: adds the class that looks them
 * up, and reports where one container would read the other's files.
 */
final class Bridge {
  private static final String CLASS = "SpringServices";
  private static final Pattern CONTROLLER =
      Pattern.compile("@(?:[a-z.]+\\.)?(?:Rest)?Controller\\b");
  private static final Pattern END_OF_BEANS = Pattern.compile("</(\\w+:)?beans>\\s*$");
  private static final Pattern LOCATION =
      Pattern.compile(
          "(?s)<(context|init)-param>(?:(?!</\\1-param>).)*?contextConfigLocation\\s*</param-name>\\s*<param-value>([^<]*)");
  private static final Pattern IMPORT =
      Pattern.compile("<(?:\\w+:)?import\\s+resource\\s*=\\s*[\"']([^\"']+)");
  private static final Pattern ROOT_IN_CODE =
      Pattern.compile(
          "\\b(getRootConfigClasses|createRootApplicationContext)\\(\\)\\s*\\{(?!\\s*return\\s+(null|new\\s+Class(<\\?>)?\\s*\\[0))");

  private final SourceTree tree;
  private final Layers layers;

  private Bridge(SourceTree tree, Layers layers) {
    this.tree = tree;
    this.layers = layers;
  }

  static void build(SourceTree tree, Layers layers) {
    Bridge bridge = new Bridge(tree, layers);
    tree.files().forEach(bridge::check);
    bridge.addLookup();
  }

  /** Whether an earlier run has kept the services, so that this one must too. */
  static boolean existsIn(SourceTree tree) {
    return tree.files().stream().anyMatch(Bridge::isLookup);
  }

  static boolean isLookup(SourceFile file) {
    return file.kind() == Kind.JAVA
        && file.text().contains("class " + CLASS + " implements BeanLookup");
  }

  private void addLookup() {
    List<SourceFile> web = tree.files().stream().filter(layers::isWeb).toList();
    List<SourceFile> controllers =
        web.stream()
            .filter(file -> file.kind() == Kind.JAVA && !file.name().contains("src/test/"))
            .filter(file -> CONTROLLER.matcher(file.uncommented()).find())
            .toList();
    if (controllers.isEmpty() || existsIn(tree)) {
      return;
    }
    String packageName = new JavaSource(controllers.get(0)).packageName();
    boolean declared = false;
    for (SourceFile file : web) {
      Matcher end = END_OF_BEANS.matcher(file.uncommented());
      if (file.kind() == Kind.XML && file.uncommented().contains("component-scan") && end.find()) {
        String prefix = end.group(1) == null ? "" : end.group(1);
        String bean =
            "  <%sbean id=\"springServices\" class=\"%s.%s\"/>"
                .formatted(prefix, packageName, CLASS);
        file.replace(end.start(), end.start() + 1, bean + file.lineEnd() + "<");
        declared = true;
      }
    }
    String source = Resources.text(CLASS + ".txt").replace("PACKAGE", packageName);
    tree.add(
        controllers
            .get(0)
            .sibling(
                CLASS + ".java",
                declared ? source.replaceAll("(?m)^.*\\bComponent;?\n", "") : source));
  }

  private void check(SourceFile file) {
    if (file.kind() == Kind.JAVA) {
      for (MatchResult method : ROOT_IN_CODE.matcher(file.uncommented()).results().toList()) {
        file.report(
            method.start(),
            method.group(1),
            "The root context stays Spring's. Return null here, and in onStartup add Spring's own ContextLoaderListener, with a Spring context of these classes or files, to the servlet context.");
      }
    } else if (Markup.isWebXml(file)) {
      LOCATION.matcher(file.uncommented()).results().forEach(found -> checkLocations(file, found));
    } else if (layers.isWeb(file)) {
      for (MatchResult found : IMPORT.matcher(file.uncommented()).results().toList()) {
        reportStrays(file, found, found.group(1), true);
      }
    }
  }

  private void checkLocations(SourceFile webXml, MatchResult parameter) {
    reportStrays(webXml, parameter, parameter.group(2), parameter.group(1).equals("init"));
  }

  private void reportStrays(
      SourceFile file, MatchResult place, String locations, boolean readByFoyer) {
    Set<SourceFile> reached = new LinkedHashSet<>();
    follow(locations, reached);
    List<String> strays = new ArrayList<>();
    for (SourceFile each : reached) {
      if (layers.isWeb(each) != readByFoyer) {
        strays.add(each.name().substring(each.name().lastIndexOf('/') + 1));
      }
    }
    if (!strays.isEmpty()) {
      file.report(
          place.end() - locations.stripLeading().length(),
          (readByFoyer ? "Foyer" : "Spring") + " would read " + String.join(", ", strays),
          "Each container reads its own files. Name the web layer's in the servlet's init-param contextConfigLocation, and the others in the context-param of that name, for the listener org.springframework.web.context.ContextLoaderListener. Neither may import the other's.");
    }
  }

  /** Collects the bean files that the locations name or import, going by their file names. */
  private void follow(String locations, Set<SourceFile> reached) {
    for (String location : locations.strip().split("[,;\\s]+", -1)) {
      String glob = location.replaceFirst(".*[:/]", "");
      Pattern name = Pattern.compile("(.*/)?" + Pattern.quote(glob).replace("*", "\\E[^/]*\\Q"));
      for (SourceFile file : tree.files()) {
        if (Markup.definesBeans(file)
            && !file.name().contains("src/test/")
            && name.matcher(file.name()).matches()
            && reached.add(file)) {
          IMPORT
              .matcher(file.uncommented())
              .results()
              .forEach(found -> follow(found.group(1), reached));
        }
      }
    }
  }
}
