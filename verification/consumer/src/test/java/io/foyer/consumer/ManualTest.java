package io.foyer.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The code in the manual is real, and its links lead somewhere. */
class ManualTest {
  /** What a block without a package declaration may use, besides Foyer's API. */
  private static final String PACKAGES =
      """
      java.io java.lang.annotation java.math java.net java.nio.charset java.nio.file java.security
      java.text java.time java.time.format java.util java.util.concurrent java.util.function
      java.util.stream jakarta.servlet jakarta.servlet.http jakarta.validation.constraints
      com.fasterxml.jackson.annotation com.fasterxml.jackson.databind org.junit.jupiter.api
      org.junit.jupiter.api.extension
      """;

  private static final String STATIC_MEMBERS =
      """
      io.foyer.test.request.MockMvcRequestBuilders io.foyer.test.result.MockMvcResultHandlers
      io.foyer.test.result.MockMvcResultMatchers io.foyer.test.setup.MockMvcBuilders
      org.hamcrest.Matchers org.junit.jupiter.api.Assertions org.mockito.BDDMockito
      """;

  /** Single types, and the meant one of those whose name is in two of the packages. */
  private static final String TYPES =
      """
      io.foyer.annotation.Controller io.foyer.annotation.DateTimeFormat
      io.foyer.annotation.EventListener io.foyer.annotation.NumberFormat io.foyer.convert.Formatter
      io.foyer.convert.DateFormatter io.foyer.core.Order io.foyer.http.MediaType
      jakarta.validation.Valid
      """;

  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, null);

  @AfterAll
  static void closeTheJars() throws IOException {
    FILES.close();
  }

  static List<Page> pagesWithCode() throws IOException {
    return Page.all().stream().filter(page -> !page.blocks("java").isEmpty()).toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCode")
  void theJavaBlocksOfAPageCompileTogether(Page page, @TempDir Path classes) {
    String imports = importsFor(page);
    List<JavaFileObject> sources = new ArrayList<>();
    for (Page.Block block : page.blocks("java")) {
      String head = block.code().startsWith("package ") ? "" : imports;
      sources.add(new Source(block.line(), head + "\n".repeat(block.line()) + block.code()));
    }
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    List<String> options = List.of("-proc:none", "-d", classes.toString());

    COMPILER.getTask(null, FILES, diagnostics, options, null, sources).call();

    assertThat(diagnostics.getDiagnostics())
        .filteredOn(found -> found.getKind() == Diagnostic.Kind.ERROR)
        .map(error -> page + ":" + error.getLineNumber() + " " + error.getMessage(Locale.ROOT))
        .isEmpty();
  }

  @Test
  void relativeLinksLeadToFilesAndHeadings() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Page page : Page.all()) {
      for (String link : page.links()) {
        URI target = URI.create(link);
        if (!target.isAbsolute() && !exists(page, target)) {
          broken.add(page + " -> " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    List<Page> pages = Page.all();
    assertThat(pages.get(0).links())
        .containsAll(pages.stream().skip(1).map(page -> "docs/" + page).toList());
  }

  private static boolean exists(Page from, URI link) throws IOException {
    Path file = link.getPath().isEmpty() ? from.file() : from.file().resolveSibling(link.getPath());
    return Files.exists(file)
        && (link.getFragment() == null || Page.read(file).anchors().contains(link.getFragment()));
  }

  /** All on one line, so that the compiler's line numbers are the page's. */
  private static String importsFor(Page page) {
    StringBuilder imports = new StringBuilder();
    for (String name : words(String.join(" ", Jars.api()) + " " + PACKAGES)) {
      imports.append("import ").append(name).append(".*;");
    }
    for (String name : words(STATIC_MEMBERS)) {
      imports.append("import static ").append(name).append(".*;");
    }
    for (String name : words(TYPES)) {
      String simpleName = name.substring(name.lastIndexOf('.') + 1);
      Pattern declared =
          Pattern.compile("(?m)^\\w* ?(class|record|interface) " + simpleName + "\\b");
      if (!declared.matcher(page.text()).find()) {
        imports.append("import ").append(name).append(";");
      }
    }
    return imports.toString();
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String code;

    Source(int line, String code) {
      super(URI.create("block:/Line" + line + ".java"), Kind.SOURCE);
      this.code = code;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return code;
    }

    /** A block may hold public types of any name. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }
}
