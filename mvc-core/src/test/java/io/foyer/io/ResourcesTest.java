package io.foyer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResourcesTest {
  @TempDir Path folder;

  @Test
  void aFileIsTheSameByPathAndByUrl() throws IOException {
    Files.writeString(folder.resolve("a b#%41+é.txt"), "hello");

    for (Resource root :
        List.of(
            new FileSystemResource(folder + "/"),
            new DefaultResourceLoader().getResource("file:" + folder + "/"))) {
      Resource file = root.createRelative("a b#%41+é.txt");
      assertThat(file.getContentAsString(UTF_8)).isEqualTo("hello");
      assertThat(file.contentLength()).isEqualTo(5);
      assertThat(file.getFilename()).isEqualTo("a b#%41+é.txt");
      assertThat(root.exists() && !root.isReadable()).isTrue();
      assertThat(root.createRelative("none").exists()).isFalse();
    }
  }

  @Test
  void anEntryOfAJarHasItsOwnSizeAndTheJarsTime() throws IOException {
    Path jar = folder.resolve("a.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("dir/"));
      out.putNextEntry(new JarEntry("dir/a.txt"));
      out.write(new byte[7]);
    }
    Files.setLastModifiedTime(jar, FileTime.fromMillis(86_400_000));

    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Resource entry = new ClassPathResource("/dir/", loader).createRelative("a.txt");
      assertThat(entry.contentLength()).isEqualTo(7);
      assertThat(entry.lastModified()).isEqualTo(86_400_000);
      assertThat(entry.isReadable() && !entry.isFile()).isTrue();
      assertThat(new ClassPathResource("dir", loader).isReadable()).isFalse();
    }
  }

  @Test
  void anAbsentResourceIsNamed() {
    assertThatThrownBy(() -> new ClassPathResource("none.txt", Resource.class).getInputStream())
        .isInstanceOf(FileNotFoundException.class)
        .hasMessage("class path resource [io/foyer/io/none.txt] does not exist");
  }
}
