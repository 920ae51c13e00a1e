package io.foyer.migrate;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Divides an application into its web layer, which moves, and the rest, which stays in Spring's
 * root context. A class that stays still gets Foyer's types for what controllers hand it, such as
 * uploads.
 */
final class Layers {
  private static final String WEB_NAMES =
      "org\\.springframework\\.(?:web\\.(?!client|socket|context\\.(?:support\\.|ContextLoader|WebApplicationContext|ServletContextAware))"
          + "|http\\.(?!client)|ui\\.(?!freemarker|velocity)|validation\\.(?!annotation)|format\\.|core\\.convert\\.|mock\\.web\\.|test\\.web\\.|stereotype\\.Controller)";
  private static final Pattern WEB_NAME = Pattern.compile(WEB_NAMES);
  private static final Pattern WEB =
      Pattern.compile(
          "(?<!expression=\")(?:"
              + WEB_NAMES
              + "|io\\.foyer\\.|org\\.thymeleaf\\.spring)|<mvc:|xmlns=\"[^\"]+/schema/mvc\"");
  private static final Pattern WEB_BEAN =
      Pattern.compile("@(?:[a-z.]+\\.)?(?:(?:Rest)?Controller(?:Advice)?|EnableWebMvc)\\b");
  private static final Pattern SERVICE =
      Pattern.compile(
          "@(?:[a-z.]+\\.)?(?:Service|Repository|Aspect|EnableTransactionManagement|EnableWebSecurity|MapperScan)\\b");

  /**
   * Types that services throw or return, and that controllers can use without Spring's container.
   */
  private static final Pattern SHARED =
      Pattern.compile("org\\.springframework\\.(?:dao|data\\.domain)\\b");

  private static final Pattern ROOT_IN_WEB_XML =
      Pattern.compile(
          "(?s)<(listener|context-param)>.*?</\\1>|org\\.springframework\\.(?:orm\\.|web\\.filter\\.DelegatingFilterProxy)");

  private final Set<SourceFile> web = new HashSet<>();

  private Layers() {}

  /** Marks in each file what stays Spring's. */
  static Layers divide(SourceTree tree) {
    Layers layers = new Layers();
    for (SourceFile file : tree.files()) {
      String text = file.uncommented();
      if (Markup.isWebXml(file)) {
        ROOT_IN_WEB_XML
            .matcher(text)
            .results()
            .forEach(root -> keepNames(file, root.start(), root.end(), false));
      } else if (Bridge.isLookup(file)) {
        file.keep(0, text.length());
      } else if (file.kind() == Kind.JAVA) {
        if (WEB_BEAN.matcher(text).find()
            || (WEB.matcher(text).find() && !SERVICE.matcher(text).find() && !callsOut(text))) {
          layers.web.add(file);
          SHARED.matcher(text).results().forEach(found -> file.keep(found.start(), found.end()));
        } else {
          keepService(file);
        }
      } else if (Markup.definesBeans(file)) {
        if (WEB.matcher(text).find() || file.name().endsWith("-servlet.xml")) {
          layers.web.add(file);
        } else {
          file.keep(0, text.length());
        }
      }
    }
    return layers;
  }

  boolean isWeb(SourceFile file) {
    return web.contains(file);
  }

  /** Code that uses Spring's HTTP client needs Spring's own headers and entities. */
  private static boolean callsOut(String text) {
    return text.contains("org.springframework.web.client.");
  }

  private static void keepService(SourceFile file) {
    keepNames(file, 0, file.text().length(), true);
    Matcher value = Pattern.compile("@Value\\(.*").matcher(file.text());
    value.results().forEach(found -> file.keep(found.start(), found.end()));
    for (JavaSource.Import each : new JavaSource(file).imports()) {
      if (file.isKept(file.text().indexOf(each.name(), each.start()))) {
        file.keep(each.start(), each.end());
      }
    }
  }

  private static void keepNames(SourceFile file, int start, int end, boolean butWebNames) {
    boolean callsOut = callsOut(file.uncommented());
    Matcher name = QualifiedNames.NAME.matcher(file.text()).region(start, file.text().length());
    while (name.find() && name.start() < end) {
      boolean moves =
          butWebNames
              && WEB_NAME.matcher(name.group()).lookingAt()
              && !(callsOut && name.group().startsWith("org.springframework.http."));
      if (!moves && QualifiedNames.SPRING.matcher(name.group(1)).matches()) {
        file.keep(name.start(), name.end());
      }
    }
  }
}
