package io.foyer.migrate;

import io.foyer.migrate.JavaSource.Import;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The changes to one Java file that take more than swapping a qualified name: wildcard imports, and
 * classes whose counterpart has another simple name.
 */
final class Imports {
  private static final Pattern ANNOTATION = Pattern.compile("@([A-Z]\\w*+)(?!\\.)");
  private static final Set<String> JAVA_LANG =
      Set.of("Deprecated", "FunctionalInterface", "Override", "SafeVarargs", "SuppressWarnings");

  private final JavaSource java;
  private final SourceFile file;
  private final Names names;
  private final Advice advice;
  private final SourceTree tree;
  private final List<Import> imports;
  private final String packageName;

  /** The simple names that the file declares or imports one by one. */
  private final Set<String> bound = new HashSet<>();

  Imports(JavaSource java, Names names, Advice advice, SourceTree tree) {
    this.java = java;
    this.file = java.file();
    this.names = names;
    this.advice = advice;
    this.tree = tree;
    this.imports = java.imports().stream().filter(each -> !file.isKept(each.start())).toList();
    this.packageName = java.packageName();
    bound.addAll(java.types());
    java.imports().forEach(each -> bound.add(each.simpleName()));
  }

  void convert() {
    for (Import each : imports) {
      if (each.simpleName().equals("*")) {
        expand(each);
      } else {
        rename(each);
      }
    }
    reportUnresolvedAnnotations();
    names
        .all()
        .forEach(
            (from, to) -> {
              if (Adapters.isAdapter(from, to)) {
                java.uses(from).forEach(use -> Adapters.implement(java, use, to));
              }
            });
  }

  private void rename(Import single) {
    String counterpart = names.counterpart(single.name());
    if (counterpart == null
        || tree.declares(single.packageName(), single.simpleName())
        || Names.simpleName(counterpart).equals(single.simpleName())) {
      return;
    }
    SortedSet<String> needed = new TreeSet<>();
    renameUses(single.simpleName(), counterpart, needed);
    replace(single, needed);
  }

  /** Foyer's packages are cut differently, so a wildcard could bring in names that clash. */
  private void expand(Import wildcard) {
    String from = wildcard.packageName();
    Map<String, String> known = names.in(from);
    if (wildcard.isStatic() || known.isEmpty()) {
      return;
    }
    SortedSet<String> needed = new TreeSet<>();
    known.forEach(
        (name, counterpart) -> {
          if (isTaken(name) || tree.declares(from, name) || java.uses(name).isEmpty()) {
            return;
          }
          if (Names.simpleName(counterpart).equals(name)) {
            needed.add(counterpart);
          } else {
            renameUses(name, counterpart, needed);
          }
          bound.add(name);
        });
    for (String name : advice.namedIn(from)) {
      if (!isTaken(name) && !java.uses(name).isEmpty()) {
        file.report(
            java.uses(name).get(0).start(), from + "." + name, advice.on(from + "." + name));
        bound.add(name);
        needed.add(from + "." + name);
      }
    }
    if (tree.ownsPackage(from) || !QualifiedNames.SPRING.matcher(from).matches()) {
      if (needed.isEmpty()) {
        return;
      }
      needed.add(wildcard.name());
    }
    replace(wildcard, needed);
  }

  /** With no other wildcard to supply it, an unknown annotation must have come from Spring's. */
  private void reportUnresolvedAnnotations() {
    List<Import> wildcards =
        java.imports().stream()
            .filter(each -> !each.isStatic() && each.simpleName().equals("*"))
            .filter(each -> !each.name().startsWith("java.") || each.name().contains("annotation"))
            .toList();
    if (wildcards.isEmpty()
        || !wildcards.stream()
            .allMatch(
                each ->
                    each.name().startsWith("org.springframework.")
                        && file.isEdited(each.start(), each.end()))) {
      return;
    }
    Matcher annotation = ANNOTATION.matcher(java.code());
    while (annotation.find()) {
      if (!isTaken(annotation.group(1)) && !JAVA_LANG.contains(annotation.group(1))) {
        file.report(annotation.start(), annotation.group(), advice.on(annotation.group()));
      }
    }
  }

  private void renameUses(String old, String counterpart, Set<String> needed) {
    String simple = Names.simpleName(counterpart);
    boolean imported =
        imports.stream()
            .anyMatch(
                each ->
                    counterpart.equals(each.name())
                        || (each.simpleName().equals(simple)
                            && counterpart.equals(names.counterpart(each.name()))));
    boolean clashes = !imported && isTaken(simple);
    String spelling = clashes ? counterpart : simple;
    if (!imported && !clashes) {
      needed.add(counterpart);
    }
    for (MatchResult use : java.uses(old)) {
      file.replace(use.start(), use.end(), spelling);
      if (Adapters.isAdapter(old, counterpart)) {
        Adapters.implement(java, use, spelling);
      }
    }
  }

  private boolean isTaken(String simpleName) {
    return bound.contains(simpleName) || tree.declares(packageName, simpleName);
  }

  private void replace(Import old, SortedSet<String> needed) {
    String lineEnd = file.lineEnd();
    boolean lineGoes =
        needed.isEmpty()
            && file.text().startsWith(lineEnd, old.end())
            && file.text().startsWith(lineEnd, old.start() - lineEnd.length());
    file.replace(
        old.start(),
        old.end() + (lineGoes ? lineEnd.length() : 0),
        String.join(lineEnd, needed.stream().map(name -> "import " + name + ";").toList()));
  }
}
