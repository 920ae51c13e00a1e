package io.foyer.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the module descriptors export is kept for good, so it must not drag the rest along. */
class ApiTest {
  private static final Pattern FOYER_TYPE =
      Pattern.compile("(io\\.foyer[a-z0-9.]*)\\.[A-Z][\\w$]*");

  /** The packages that are neither exported nor called internal. */
  private static final String MACHINERY =
      "io\\.foyer\\.(\\w+\\.xml|config\\.scope|handler\\.(advice|argument|call|result)|intake|path)";

  private static final List<String> API = Jars.api();
  private static final List<Class<?>> TYPES = new ArrayList<>();

  @BeforeAll
  static void loadEveryType() throws IOException, ClassNotFoundException {
    for (ModuleReference module : Jars.foyerModules()) {
      try (ModuleReader reader = module.open();
          Stream<String> files = reader.list()) {
        for (String file : files.filter(name -> name.matches("io/[^-]*\\.class")).toList()) {
          String name = file.replace(".class", "").replace('/', '.');
          TYPES.add(Class.forName(name, false, ApiTest.class.getClassLoader()));
        }
      }
    }
  }

  @Test
  void aPackageIsExportedUnlessItIsInternal() {
    assertThat(TYPES.stream().map(Class::getPackageName).distinct())
        .filteredOn(name -> !name.contains(".internal") && !name.matches(MACHINERY))
        .containsExactlyInAnyOrderElementsOf(API);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(TYPES.stream().map(Class::getPackage).distinct())
        .filteredOn(each -> !each.isAnnotationPresent(NullMarked.class))
        .isEmpty();
  }

  @Test
  void noExportedSignatureNamesAnUnexportedType() {
    List<Class<?>> exported = TYPES.stream().filter(ApiTest::isExported).toList();
    Set<String> leaks = new TreeSet<>();
    for (Class<?> type : exported) {
      for (String signature : signaturesOf(type)) {
        if (FOYER_TYPE.matcher(signature).results().anyMatch(use -> !API.contains(use.group(1)))) {
          leaks.add(signature);
        }
      }
    }
    assertThat(exported).hasSizeGreaterThan(300);
    assertThat(leaks).isEmpty();
  }

  private static boolean isExported(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null
            ? API.contains(type.getPackageName())
            : isExported(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** Includes what the type inherits from superclasses that are themselves not public. */
  private static List<String> signaturesOf(Class<?> type) {
    List<String> signatures = new ArrayList<>();
    for (Type implemented : type.getGenericInterfaces()) {
      signatures.add(type.getName() + " implements " + implemented.getTypeName());
    }
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        signatures.add(field.toGenericString());
      }
    }
    Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()))
        .forEach(member -> signatures.add(member.toGenericString()));
    Class<?> parent = type.getSuperclass();
    if (parent != null) {
      signatures.add(type.getName() + " extends " + type.getGenericSuperclass().getTypeName());
      if (!isVisible(parent.getModifiers())) {
        signatures.addAll(signaturesOf(parent));
      }
    }
    return signatures;
  }
}
