package io.foyer.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleMessageSourceTest {

  @TempDir Path folder;

  private final ReloadableResourceBundleMessageSource source =
      new ReloadableResourceBundleMessageSource();

  @BeforeEach
  void writeBundles() throws IOException {
    write("m", "hello=Hello\nonly=It's here\ncount={0} has {1,number} items\nbroken={min}");
    write("m_de", "hello=Grüß dich\nfield=Korb");
    write("m_de_CH", "hello=Grüezi");
    write("m_fr", "hello=Salut\nonly=Ici");
    source.setBasename(folder.toUri() + "m");
    source.setFallbackToSystemLocale(false);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".properties"), text);
  }

  @Test
  void theMostSpecificFileWithTheCodeWins() {
    Locale swiss = Locale.forLanguageTag("de-CH");
    assertThat(List.of("hello", "field", "only"))
        .map(code -> source.getMessage(code, null, swiss))
        .containsExactly("Grüezi", "Korb", "It's here");
  }

  @Test
  void argumentsAreLookedUpAndFormattedInTheLocale() {
    Object[] arguments = {new DefaultMessageSourceResolvable("field"), 1234};
    assertThat(new MessageSourceAccessor(source, Locale.GERMAN).getMessage("count", arguments))
        .isEqualTo("Korb has 1.234 items");
  }

  @Test
  void aMissingCodeGivesTheDefaultTheCodeOrAnException() {
    assertThat(source.getMessage("x", new Object[] {1}, "got {0}", Locale.GERMAN))
        .isEqualTo("got 1");
    assertThat(source.getMessage("x", new Object[] {1}, "got {", Locale.GERMAN)).isEqualTo("got {");
    assertThatThrownBy(() -> source.getMessage("x", null, Locale.GERMAN))
        .hasMessage("No message found under code 'x' for locale 'de'.");
    source.setUseCodeAsDefaultMessage(true);
    assertThat(source.getMessage("x", null, Locale.GERMAN)).isEqualTo("x");
  }

  @Test
  void aTextThatIsNoPatternSaysSo() {
    assertThatThrownBy(() -> source.getMessage("broken", new Object[] {1}, Locale.ENGLISH))
        .hasMessage(
            "The message \"{min}\" is not a pattern. Placeholders are numbers, as in {0}; write '{' for a brace.");
  }

  @Test
  void aParentIsAskedForEachCodeInTurn() {
    StaticMessageSource child = new StaticMessageSource();
    child.setParentMessageSource(source);
    source.setUseCodeAsDefaultMessage(true);
    assertThat(
            child.getMessage(
                new DefaultMessageSourceResolvable(new String[] {"x", "hello"}), Locale.ENGLISH))
        .isEqualTo("Hello");
  }

  @Test
  void classPathBundlesUseTheDefaultLocaleOnlyForALanguageWithoutFiles() throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      ResourceBundleMessageSource bundles = new ResourceBundleMessageSource();
      bundles.setBundleClassLoader(loader);
      bundles.setBasenames("absent", " m ");
      bundles.setDefaultLocale(Locale.FRENCH);
      assertThat(bundles.getMessage("hello", null, Locale.KOREAN)).isEqualTo("Salut");
      assertThat(bundles.getMessage("only", null, Locale.GERMAN)).isEqualTo("It's here");
    }
  }

  @Test
  void aChangedFileIsReadAgainOnlyOnceTheCacheExpires() throws IOException {
    source.getMessage("hello", null, Locale.ENGLISH);
    Files.setLastModifiedTime(write("m", "hello=Hi"), FileTime.fromMillis(5000));
    assertThat(source.getMessage("hello", null, Locale.ENGLISH)).isEqualTo("Hello");
    source.setCacheSeconds(0);
    assertThat(source.getMessage("hello", null, Locale.ENGLISH)).isEqualTo("Hi");
  }

  @Test
  void clientsLocalesNeitherFillTheCacheNorNameAFile() throws IOException {
    for (int i = 0; i < 600; i++) {
      source.getMessage("hello", null, new Locale("de", "DE", "v" + i));
    }
    assertThat(source.cachedLocales()).isLessThanOrEqualTo(256);
    Files.createDirectory(folder.resolve("m_x"));
    write("secret", "hello=secret");
    assertThat(source.getMessage("hello", null, new Locale("x/../secret"))).isEqualTo("Hello");
  }
}
