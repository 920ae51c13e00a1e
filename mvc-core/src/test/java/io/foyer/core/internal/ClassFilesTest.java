package io.foyer.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import org.junit.jupiter.api.Test;

class ClassFilesTest {
  static class Sample {
    long sum(long first, int second) {
      return first + second;
    }
  }

  @Test
  void aClassFileFromAFutureJavaIsRead() throws IOException {
    byte[] bytes;
    try (InputStream in = Sample.class.getResourceAsStream("ClassFilesTest$Sample.class")) {
      bytes = in.readAllBytes();
    }
    bytes[7] = 120;
    assertThat(ClassFiles.reader(bytes).getClassName()).endsWith("ClassFilesTest$Sample");
  }

  @Test
  void debugInformationGivesNamesAndLines() throws Exception {
    Method sum = Sample.class.getDeclaredMethod("sum", long.class, int.class);
    assertThat(DebugInfo.of(Sample.class).parameterNames(sum)).containsExactly("first", "second");
    assertThat(Sources.describe(sum)).matches("Sample.sum \\(ClassFilesTest.java:\\d+\\)");
  }
}
