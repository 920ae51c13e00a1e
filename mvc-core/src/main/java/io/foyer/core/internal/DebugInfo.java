package io.foyer.core.internal;

import java.lang.ref.SoftReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What the compiler noted about a class: its source file, lines and names of local variables. */
final class DebugInfo extends ClassVisitor {
  private static final Map<Class<?>, SoftReference<DebugInfo>> READ = new WeakHashMap<>();

  private final Map<String, Integer> firstLines = new HashMap<>();
  private final Map<String, Map<Integer, String>> variables = new HashMap<>();
  private @Nullable String file;

  private DebugInfo() {
    super(Opcodes.ASM9);
  }

  static synchronized DebugInfo of(Class<?> type) {
    SoftReference<DebugInfo> known = READ.get(type);
    DebugInfo info = known == null ? null : known.get();
    if (info == null) {
      info = new DebugInfo();
      ClassReader reader = ClassFiles.reader(type);
      if (reader != null) {
        reader.accept(info, ClassReader.SKIP_FRAMES);
      }
      READ.put(type, new SoftReference<>(info));
    }
    return info;
  }

  @Nullable String file() {
    return file;
  }

  /** The first line of the code, or 0 if unknown. */
  int line(Executable executable) {
    return firstLines.getOrDefault(key(executable), 0);
  }

  String @Nullable [] parameterNames(Executable executable) {
    Map<Integer, String> bySlot = variables.getOrDefault(key(executable), Map.of());
    Class<?>[] types = executable.getParameterTypes();
    String[] names = new String[types.length];
    int slot = Modifier.isStatic(executable.getModifiers()) ? 0 : 1;
    for (int i = 0; i < types.length; i++) {
      String name = bySlot.get(slot);
      if (name == null) {
        return null;
      }
      names[i] = name;
      slot += types[i] == long.class || types[i] == double.class ? 2 : 1;
    }
    return names;
  }

  private static String key(Executable executable) {
    return executable instanceof Method method
        ? method.getName() + Type.getMethodDescriptor(method)
        : "<init>" + Type.getConstructorDescriptor((Constructor<?>) executable);
  }

  @Override
  public void visitSource(String source, String debug) {
    file = source;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    String key = name + descriptor;
    Map<Integer, String> bySlot = new HashMap<>();
    variables.put(key, bySlot);
    return new MethodVisitor(Opcodes.ASM9) {
      @Override
      public void visitLineNumber(int line, Label start) {
        firstLines.putIfAbsent(key, line);
      }

      @Override
      public void visitLocalVariable(
          String variable, String type, String generic, Label start, Label end, int slot) {
        bySlot.putIfAbsent(slot, variable);
      }
    };
  }
}
