package io.foyer.migrate;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code java -jar mvc-migrate.jar [--write] [--keep-services] FOLDER}: converts the sources under
 * a folder, or, without {@code --write}, only shows the changes. Running it again changes nothing
 * more.
 */
public final class Migrate {
  private static final String USAGE =
      """
      Usage: mvc-migrate [--write] [--keep-services] FOLDER
      Converts the Spring MVC sources under FOLDER to Foyer.
        --write          makes the changes; without it they are only shown
        --keep-services  converts only the web layer, and leaves services, transactions and data
                         access in Spring's root context
      """;

  private Migrate() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(List.of(args), System.out, System.err));
  }

  /**
   * Runs the command.
   *
   * @return 0 if everything has a counterpart, 1 if something is left to do by hand, and 2 if the
   *     command could not run
   */
  public static int run(List<String> args, PrintStream out, PrintStream err) {
    if (args.contains("--help") || args.contains("-h")) {
      out.print(USAGE);
      return 0;
    }
    List<String> folders = new ArrayList<>(args);
    boolean write = folders.removeIf("--write"::equals);
    boolean keepServices = folders.removeIf("--keep-services"::equals);
    for (String argument : folders) {
      if (argument.startsWith("-")) {
        err.println("There is no option " + argument + ".");
        err.print(USAGE);
        return 2;
      }
    }
    if (folders.size() != 1) {
      err.print(USAGE);
      return 2;
    }
    Path root = Path.of(folders.get(0));
    if (!Files.isDirectory(root)) {
      err.println(root + " is not a folder.");
      return 2;
    }
    try {
      return migrate(root, write, keepServices, out);
    } catch (IOException failure) {
      err.println("Cannot convert " + root + ": " + failure);
      return 2;
    }
  }

  private static int migrate(Path root, boolean write, boolean askedToKeep, PrintStream out)
      throws IOException {
    SourceTree tree = SourceTree.read(root);
    boolean keepServices = askedToKeep || Bridge.existsIn(tree);
    Names names = Names.load();
    Advice advice = Advice.load();
    QualifiedNames qualified = new QualifiedNames(names, advice, tree);
    Dependencies dependencies = new Dependencies(keepServices);
    Idioms idioms = Idioms.load();
    Extensions.check(tree);
    if (keepServices) {
      Bridge.build(tree, Layers.divide(tree));
    }
    for (SourceFile file : tree.files()) {
      idioms.convert(file);
      if (file.kind() == Kind.JAVA) {
        new Imports(new JavaSource(file), names, advice, tree).convert();
      } else if (file.kind() == Kind.XML || file.kind() == Kind.PAGE) {
        Markup.convert(file, advice);
      }
      if (file.kind().isSource()) {
        qualified.convert(file);
      }
      dependencies.examine(file);
    }
    if (write) {
      for (SourceFile file : tree.files()) {
        file.write();
      }
    }
    return new Report(out).print(tree.files(), dependencies, write) ? 1 : 0;
  }
}
