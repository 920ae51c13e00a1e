package io.foyer.beans.internal;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.V17;

import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Generates a subclass that sends chosen methods to an {@link InvocationHandler}, as the JDK's
 * proxies do for interfaces.
 *
 * <p>The subclass lives in its parent's package and loader, so it can override package-private
 * methods, and it refers to no class of Foyer's.
 */
final class Subclasses {
  static final String HANDLER = "foyer$handler";
  private static final String METHODS = "foyer$methods";
  private static final String ORIGINAL = "foyer$";
  private static final String MARK = "$$Foyer";
  private static final String HANDLER_TYPE = "Ljava/lang/reflect/InvocationHandler;";
  private static final String METHODS_TYPE = "[Ljava/lang/reflect/Method;";

  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final String self;
  private final String parent;

  private Subclasses(String name, Class<?> type) {
    self = name.replace('.', '/');
    parent = Type.getInternalName(type);
  }

  static Class<?> userClass(Class<?> type) {
    return type.isSynthetic() && type.getName().contains(MARK) && !type.isHidden()
        ? type.getSuperclass()
        : type;
  }

  /** The way to run a method's own code on an instance that may intercept it. */
  static Method original(Object instance, Method method) {
    for (Method candidate :
        userClass(instance.getClass()) == instance.getClass()
            ? new Method[0]
            : instance.getClass().getDeclaredMethods()) {
      if (candidate.getName().equals(ORIGINAL + method.getName())
          && Arrays.equals(candidate.getParameterTypes(), method.getParameterTypes())) {
        return candidate;
      }
    }
    return method;
  }

  static boolean canOverride(Method method, Class<?> type) {
    int modifiers = method.getModifiers();
    boolean visible =
        Modifier.isPublic(modifiers)
            || (isOpen(type)
                && (Modifier.isProtected(modifiers)
                    || method.getDeclaringClass().getPackageName().equals(type.getPackageName())));
    return visible && (modifiers & (Modifier.PRIVATE | Modifier.FINAL | Modifier.STATIC)) == 0;
  }

  /**
   * Returns the subclass, which is defined once. With {@code constructed}, it has each constructor
   * of the class with the handler in front, and {@link #original} works on it. Without, it has no
   * constructor and is serialized as its handler.
   */
  static synchronized Class<?> of(Class<?> type, List<Method> methods, boolean constructed) {
    String name =
        (isOpen(type) ? "" : "foyer.") + type.getName() + MARK + (constructed ? "Beans" : "Proxy");
    try {
      Class<?> subclass;
      if (isOpen(type)) {
        Subclasses.class.getModule().addReads(type.getModule());
        MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
        try {
          return Class.forName(name, false, type.getClassLoader());
        } catch (ClassNotFoundException notYetDefined) {
          subclass =
              lookup.defineClass(new Subclasses(name, type).write(type, methods, constructed));
        }
      } else {
        subclass =
            new Annex(type.getClassLoader())
                .define(new Subclasses(name, type).write(type, methods, constructed));
      }
      Field table = subclass.getDeclaredField(METHODS);
      table.setAccessible(true);
      table.set(null, methods.toArray(new Method[0]));
      return subclass;
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new Mistake(type.getSimpleName() + " cannot be subclassed: " + e);
    }
  }

  private static boolean isOpen(Class<?> type) {
    return type.getClassLoader() != null
        && type.getModule().isOpen(type.getPackageName(), Subclasses.class.getModule());
  }

  private byte[] write(Class<?> type, List<Method> methods, boolean constructed) {
    out.visit(
        V17,
        ACC_PUBLIC | ACC_SUPER | ACC_SYNTHETIC,
        self,
        null,
        parent,
        constructed ? null : new String[] {"java/io/Serializable"});
    out.visitField(ACC_PRIVATE | ACC_SYNTHETIC, HANDLER, HANDLER_TYPE, null, null);
    out.visitField(ACC_PRIVATE | ACC_SYNTHETIC | ACC_STATIC, METHODS, METHODS_TYPE, null, null);
    for (int i = 0; i < methods.size(); i++) {
      override(methods.get(i), i);
      if (constructed) {
        Method method = methods.get(i);
        String descriptor = Type.getMethodDescriptor(method);
        callParent(
            method(ORIGINAL + method.getName(), descriptor), method.getName(), descriptor, 1);
      }
    }
    if (constructed) {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        mirror(Type.getConstructorDescriptor(constructor));
      }
    } else {
      MethodVisitor code = method("writeReplace", "()Ljava/lang/Object;");
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, self, HANDLER, HANDLER_TYPE);
      code.visitInsn(ARETURN);
      code.visitMaxs(0, 0);
    }
    return out.toByteArray();
  }

  /**
   * The handler is stored first, because the parent's constructor may call an overridden method.
   */
  private void mirror(String descriptor) {
    MethodVisitor code = method("<init>", "(" + HANDLER_TYPE + descriptor.substring(1));
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitFieldInsn(PUTFIELD, self, HANDLER, HANDLER_TYPE);
    callParent(code, "<init>", descriptor, 2);
  }

  private void callParent(MethodVisitor code, String name, String descriptor, int firstSlot) {
    code.visitVarInsn(ALOAD, 0);
    int slot = firstSlot;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(parameter.getOpcode(ILOAD), slot);
      slot += parameter.getSize();
    }
    code.visitMethodInsn(INVOKESPECIAL, parent, name, descriptor, false);
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
  }

  /** Writes {@code return (R) handler.invoke(this, methods[index], new Object[] {arguments})}. */
  private void override(Method method, int index) {
    MethodVisitor code = method(method.getName(), Type.getMethodDescriptor(method));
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, self, HANDLER, HANDLER_TYPE);
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETSTATIC, self, METHODS, METHODS_TYPE);
    code.visitLdcInsn(index);
    code.visitInsn(AALOAD);
    Class<?>[] parameters = method.getParameterTypes();
    code.visitLdcInsn(parameters.length);
    code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
    for (int i = 0, slot = 1; i < parameters.length; i++) {
      Type parameter = Type.getType(parameters[i]);
      code.visitInsn(DUP);
      code.visitLdcInsn(i);
      code.visitVarInsn(parameter.getOpcode(ILOAD), slot);
      if (parameters[i].isPrimitive()) {
        Type box = Type.getType(Types.boxed(parameters[i]));
        code.visitMethodInsn(
            INVOKESTATIC,
            box.getInternalName(),
            "valueOf",
            Type.getMethodDescriptor(box, parameter),
            false);
      }
      code.visitInsn(AASTORE);
      slot += parameter.getSize();
    }
    code.visitMethodInsn(
        INVOKEINTERFACE,
        "java/lang/reflect/InvocationHandler",
        "invoke",
        "(Ljava/lang/Object;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;",
        true);
    Class<?> result = method.getReturnType();
    if (result != void.class) {
      String box = Type.getInternalName(Types.boxed(result));
      code.visitTypeInsn(CHECKCAST, box);
      if (result.isPrimitive()) {
        code.visitMethodInsn(
            INVOKEVIRTUAL,
            box,
            result.getName() + "Value",
            "()" + Type.getDescriptor(result),
            false);
      }
    }
    code.visitInsn(Type.getType(result).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
  }

  private MethodVisitor method(String name, String descriptor) {
    MethodVisitor code = out.visitMethod(ACC_PUBLIC, name, descriptor, null, null);
    code.visitCode();
    return code;
  }

  /** Holds the subclass of a class whose own package is closed, such as one of the JDK's. */
  private static final class Annex extends ClassLoader {
    Annex(@Nullable ClassLoader parent) {
      super(parent);
    }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }
}
