package io.foyer.core.internal;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Opens class files for ASM, including those of a Java newer than ASM knows. */
public final class ClassFiles {
  private static final int MAJOR_VERSION = 6;

  private ClassFiles() {}

  /** Foyer reads only structures that no version has changed, so the version is set aside. */
  public static ClassReader reader(byte[] bytes) {
    byte[] known = bytes.clone();
    known[MAJOR_VERSION] = 0;
    known[MAJOR_VERSION + 1] = (byte) Opcodes.V17;
    return new ClassReader(known);
  }

  /** The file of a loaded class, or null for one that was generated. */
  public static @Nullable ClassReader reader(Class<?> type) {
    String name = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(name)) {
      return in == null ? null : reader(in.readAllBytes());
    } catch (IOException | IllegalArgumentException unreadable) {
      return null;
    }
  }
}
