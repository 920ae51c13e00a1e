package com.example.bookshelf.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.bookshelf.Bookshelf;
import com.example.bookshelf.Images;
import io.foyer.jetty.FoyerServer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A librarian's visit, in a real browser. It runs in the Maven profile {@code browser}. */
class WalkThroughTest {
  private static final String TITLE = "Żółć & <i>紅樓夢</i>";

  @TempDir Path folder;
  private Chromium browser;

  @Test
  void aLibrarianAddsFindsEditsAndDeletesABook() throws Exception {
    try (FoyerServer server = Bookshelf.start(folder);
        Chromium chromium = new Chromium(folder)) {
      browser = chromium;
      browser.open(server.url());
      assertThat(browser.texts(".shelf h2")).hasSize(12).contains("Les Misérables");
      browser.look("shelf");

      signInOnTheWayToTheForm();
      makeMistakes();
      addABookWithACover();
      downloadTheCover();
      search();
      editInGerman();
      deleteAndSignOut();
    }
  }

  private void signInOnTheWayToTheForm() throws IOException {
    browser.follow("Add a book");
    assertThat(browser.texts("#demo code")).containsExactly("zoë", "<größer>");
    browser.type("name", "zoë");
    browser.type("password", "größer");
    browser.follow("Sign in");
    assertThat(browser.texts("[role=alert]")).containsExactly("The name or the password is wrong.");
    browser.look("login");

    String anonymous = browser.sessionId();
    browser.type("password", "<größer>");
    browser.follow("Sign in");
    assertThat(browser.texts("h1")).containsExactly("Add a book");
    assertThat(browser.sessionId()).isNotEqualTo(anonymous);
  }

  private void makeMistakes() throws IOException {
    browser.type("title", TITLE);
    browser.type("published", "十八世紀");
    browser.type(
        "cover", Files.writeString(folder.resolve("fake.png"), "<html></html>").toString());
    browser.follow("Save");

    assertThat(browser.texts(".error span"))
        .containsExactly(
            "Please fill this in.",
            "Enter a year in digits, such as 1847.",
            "Choose a PNG or JPEG image of at most 4,000 pixels a side.");
    assertThat(browser.element("#published[aria-invalid=true]").getDomProperty("value"))
        .isEqualTo("十八世紀");
    browser.look("form");
  }

  private void addABookWithACover() throws IOException {
    browser.type("author", "曹雪芹");
    browser.type("published", "1791");
    browser.type("summary", "Η άνοδος και η πτώση μιας οικογένειας.");
    browser.type("cover", Files.write(folder.resolve("upload.png"), Images.png()).toString());
    browser.follow("Save");

    assertThat(browser.texts(".notice, h1, .author, .text"))
        .containsExactly(
            "The book is on the shelf.", TITLE, "曹雪芹", "Η άνοδος και η πτώση μιας οικογένειας.");
    assertThat(browser.element(".cover img").getDomProperty("naturalWidth")).isEqualTo("200");
  }

  private void downloadTheCover() {
    browser.click("Download the cover");
    browser.await(() -> downloaded().isPresent());
    assertThat(downloaded().orElseThrow()).hasBinaryContent(Images.png());
  }

  private Optional<File> downloaded() {
    return Stream.of(folder.toFile().listFiles())
        .filter(
            file ->
                file.getName().contains(" & ")
                    && file.getName().endsWith(".png")
                    && file.length() > 0)
        .findAny();
  }

  private void search() {
    browser.follow("All books");
    browser.type("q", "żÓŁĆ");
    browser.follow("Search");
    assertThat(browser.texts("#count, .shelf h2")).containsExactly("One book for “żÓŁĆ”", TITLE);
    browser.follow(TITLE);
  }

  private void editInGerman() {
    browser.follow("Deutsch");
    browser.follow("Bearbeiten");
    assertThat(browser.element("html[lang=de] #title").getDomProperty("value")).isEqualTo(TITLE);
    browser.type("title", "Der Traum der Roten Kammer");
    browser.type("published", "17910");
    browser.follow("Speichern");
    assertThat(browser.texts(".error span")).containsExactly("Geben Sie ein Jahr bis 2100 ein.");

    browser.type("published", "1791");
    browser.follow("Speichern");
    assertThat(browser.texts(".notice, h1"))
        .containsExactly("Ihre Änderungen sind gespeichert.", "Der Traum der Roten Kammer");
  }

  private void deleteAndSignOut() throws IOException {
    browser.click("Löschen");
    browser.look("book");
    browser.follow("Dieses Buch löschen");
    assertThat(browser.texts(".notice, #count"))
        .containsExactly("Das Buch ist gelöscht.", "12 Bücher");

    browser.follow("Abmelden");
    browser.follow("Buch hinzufügen");
    assertThat(browser.texts("h1")).containsExactly("Anmelden");
  }
}
