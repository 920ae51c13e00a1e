package io.foyer.beans.internal;

import io.foyer.core.internal.ClassFiles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What a class file says about its class, read without loading it. */
final class ClassOutline extends ClassVisitor {
  String name = "";
  final List<String> annotations = new ArrayList<>();

  /** Whether the class is concrete, and needs no enclosing instance or method. */
  boolean instantiable;

  private final List<String> methods = new ArrayList<>();

  ClassOutline(ClassReader reader) {
    super(Opcodes.ASM9);
    reader.accept(this, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
  }

  /** Sorts methods of one class as its file has them; a generated class keeps the order given. */
  static List<Method> inSourceOrder(Class<?> owner, List<Method> unordered) {
    ClassReader reader = ClassFiles.reader(owner);
    if (reader == null) {
      return unordered;
    }
    List<String> positions = new ClassOutline(reader).methods;
    TreeMap<Integer, Method> sorted = new TreeMap<>();
    for (Method method : unordered) {
      int position = positions.indexOf(method.getName() + Type.getMethodDescriptor(method));
      sorted.put(position >= 0 ? position : positions.size() + sorted.size(), method);
    }
    return new ArrayList<>(sorted.values());
  }

  @Override
  public void visit(
      int version,
      int access,
      String internalName,
      String signature,
      String parent,
      String[] interfaces) {
    name = internalName.replace('/', '.');
    instantiable =
        (access
                & (Opcodes.ACC_ABSTRACT
                    | Opcodes.ACC_INTERFACE
                    | Opcodes.ACC_SYNTHETIC
                    | Opcodes.ACC_MODULE))
            == 0;
  }

  @Override
  public void visitOuterClass(String owner, String method, String descriptor) {
    instantiable = false;
  }

  @Override
  public void visitInnerClass(String inner, String outer, String simpleName, int access) {
    if ((access & Opcodes.ACC_STATIC) == 0 && inner.replace('/', '.').equals(name)) {
      instantiable = false;
    }
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    if (visible) {
      annotations.add(Type.getType(descriptor).getClassName());
    }
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String method, String descriptor, String signature, String[] exceptions) {
    methods.add(method + descriptor);
    return null;
  }
}
