package io.foyer.beans;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.Component;
import io.foyer.annotation.ComponentScan;
import io.foyer.annotation.Controller;
import io.foyer.annotation.FilterType;
import io.foyer.annotation.RestController;
import io.foyer.annotation.Service;
import io.foyer.beans.internal.Container;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

class ScanningTest {
  @TempDir Path folder;

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  private void addClass(String name, String parent, @Nullable Class<?> annotation) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    out.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, parent, null);
    if (annotation != null) {
      out.visitAnnotation(Type.getDescriptor(annotation), true).visitEnd();
    }
    MethodVisitor code = out.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    files.put(name + ".class", out.toByteArray());
  }

  @BeforeEach
  void writeApplication() {
    addClass("shop/Orders", "java/lang/Object", Service.class);
    addClass("shop/web/URLPages", "java/lang/Object", RestController.class);
    addClass("shop/web/Names", "java/util/ArrayList", null);
    addClass("shop/Unloadable", "absent/Library", null);
    addClass("shopping/Other", "java/lang/Object", Component.class);
    addClass("shop/FromTheFuture", "java/lang/Object", null);
    files.get("shop/FromTheFuture.class")[7] = 127;
    files.put("shop/._Orders.class", new byte[] {1, 2, 3});
  }

  private URL archive(String name, String prefix, boolean folderEntries) throws IOException {
    Path jar = folder.resolve(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String directory :
          folderEntries ? List.of("", "shop/", "shop/web/", "shopping/") : List.<String>of()) {
        if (!(prefix + directory).isEmpty()) {
          out.putNextEntry(new ZipEntry(prefix + directory));
        }
      }
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(prefix + file.getKey()));
        out.write(file.getValue());
      }
    }
    return (prefix.isEmpty() ? jar.toUri() : URI.create("jar:" + jar.toUri() + "!/" + prefix))
        .toURL();
  }

  private URL directory() throws IOException {
    Path root = folder.resolve("a b+c");
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.write(root.resolve(file.getKey()), file.getValue());
    }
    return root.toUri().toURL();
  }

  private static List<String> beans(URL root, Consumer<AnnotationConfigApplicationContext> setUp) {
    try (URLClassLoader loader =
            new URLClassLoader(new URL[] {root}, ScanningTest.class.getClassLoader());
        var context = new AnnotationConfigApplicationContext()) {
      context.setClassLoader(loader);
      setUp.accept(context);
      context.refresh();
      return List.of(context.getBeanDefinitionNames());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void componentsAreFoundInFoldersJarsAndPackedWebArchives() throws IOException {
    for (URL root :
        List.of(
            directory(),
            archive("a b.jar", "", true),
            archive("flat.jar", "", false),
            archive("app.war", "WEB-INF/classes/", true))) {
      assertThat(beans(root, context -> context.scan("shop")))
          .as("%s", root)
          .containsExactly("orders", "URLPages");
    }
  }

  @Test
  void aPackageMayHaveWildcardsAndOverlapAnother() throws IOException {
    assertThat(beans(directory(), context -> context.scan("shop.**.web, shop.web", "shopping")))
        .containsExactly("URLPages", "other");
  }

  @ComponentScan(
      value = "shop",
      includeFilters =
          @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = List.class),
      excludeFilters = @ComponentScan.Filter(Controller.class))
  @Component("root")
  static class Root {}

  @Test
  void filtersIncludeAndExcludeClasses() throws IOException {
    assertThat(beans(directory(), context -> context.register(Root.class)))
        .containsExactly("root", "orders", "names");
  }

  @Test
  void xmlScansAndItsPatternsFindFilesInJars() throws IOException {
    files.put(
        "shop/a b.xml",
        """
        <beans xmlns="http://www.springframework.org/schema/beans" xmlns:context="http://www.springframework.org/schema/context">
          <context:component-scan base-package="shop" use-default-filters="false">
            <context:include-filter type="regex" expression=".*Pages"/>
          </context:component-scan>
        </beans>"""
            .getBytes(StandardCharsets.UTF_8));

    assertThat(
            beans(
                archive("flat.jar", "", false),
                context -> Container.of(context).load("classpath*:shop/**/*.xml")))
        .containsExactly("URLPages");
  }

  @Test
  void twoComponentsOfOneNameAndAnUnloadableOneAreProblems() throws IOException {
    addClass("shop/web/Orders", "java/lang/Object", Component.class);
    addClass("shop/Broken", "absent/Library", Component.class);
    URL root = directory();

    assertThat(Contexts.problems(() -> beans(root, context -> context.scan("shop"))))
        .containsExactly(
            "The component shop.Broken cannot be loaded (java.lang.NoClassDefFoundError: absent/Library). Check the application's dependencies.",
            "Orders: shop.web.Orders and shop.Orders both have the bean name \"orders\". Give one of them another in its annotation.");
  }
}
