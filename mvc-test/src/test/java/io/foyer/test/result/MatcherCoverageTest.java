package io.foyer.test.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.test.ResultMatcher;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Holds {@link MatchersTest} to having a failing row for every overload of every matcher. */
class MatcherCoverageTest {
  private static final String RESULT = ")" + Type.getDescriptor(ResultMatcher.class);

  @Test
  void everyMatcherFailsInSomeRow() throws IOException {
    Set<Class<?>> families = new HashSet<>(Set.of(MockMvcResultMatchers.class));
    Stream.of(MockMvcResultMatchers.class.getDeclaredMethods())
        .map(Method::getReturnType)
        .filter(type -> type.getSimpleName().endsWith("Matchers"))
        .forEach(families::add);
    List<String> matchers =
        families.stream()
            .flatMap(family -> Stream.of(family.getMethods()))
            .filter(method -> method.getReturnType() == ResultMatcher.class)
            // MatchersTest finds these by reflection itself.
            .filter(
                method ->
                    method.getDeclaringClass() != StatusResultMatchers.class
                        || method.getParameterCount() > 0)
            .map(
                method ->
                    Type.getInternalName(method.getDeclaringClass())
                        + "."
                        + method.getName()
                        + Type.getMethodDescriptor(method))
            .toList();
    Set<String> failing = failingInRows();

    assertThat(matchers)
        .hasSizeGreaterThan(100)
        .filteredOn(matcher -> !failing.contains(matcher))
        .isEmpty();
  }

  /** The matcher that must fail is the last one made before a row is. */
  private static Set<String> failingInRows() throws IOException {
    Set<String> failing = new HashSet<>();
    MethodVisitor calls =
        new MethodVisitor(Opcodes.ASM9) {
          private String last = "";

          @Override
          public void visitMethodInsn(
              int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (descriptor.endsWith(RESULT)) {
              last = owner + "." + name + descriptor;
            } else if (name.startsWith("row")) {
              failing.add(last);
            }
          }
        };
    new ClassReader(MatchersTest.class.getName())
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public MethodVisitor visitMethod(
                  int access,
                  String name,
                  String descriptor,
                  String signature,
                  String[] exceptions) {
                return calls;
              }
            },
            0);
    return failing;
  }
}
