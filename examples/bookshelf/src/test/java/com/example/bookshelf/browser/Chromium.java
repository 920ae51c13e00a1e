package com.example.bookshelf.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, as it is installed on this machine. Nothing is downloaded. */
final class Chromium implements AutoCloseable {
  private final ChromeDriverService service;
  private final RemoteWebDriver driver;
  private final WebDriverWait wait;

  Chromium(Path downloads) throws IOException {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(find("chromium.path", "chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--hide-scrollbars",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--accept-lang=en")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox"); // It refuses to start as root otherwise.
    }
    service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(find("chromedriver.path", "chromedriver"))
            .usingAnyFreePort()
            .build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, /* enableTracing= */ false);
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
    wait = new WebDriverWait(driver, Duration.ofMinutes(1), Duration.ofMillis(50));
  }

  private static File find(String setting, String... names) {
    String chosen = System.getProperty(setting);
    if (chosen != null) {
      return new File(chosen);
    }
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    names[0] + " is not on the PATH. Install it, or give -D" + setting + "=FILE."));
  }

  void open(URI url) {
    driver.get(url.toString());
  }

  /** Clicks the last link or button with this text, and waits for the next page. */
  void follow(String text) {
    driver.executeScript("window.left = true");
    click(text);
    await(
        () ->
            (Boolean)
                driver.executeScript("return !window.left && document.readyState == 'complete'"));
  }

  void click(String text) {
    driver
        .findElement(
            By.xpath(
                "(//*[self::a or self::button or self::summary][normalize-space()='"
                    + text
                    + "'])[last()]"))
        .click();
  }

  void type(String name, String text) {
    WebElement field = driver.findElement(By.cssSelector("main [name=" + name + "]"));
    field.clear();
    field.sendKeys(text);
  }

  WebElement element(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  String sessionId() {
    return driver.manage().getCookieNamed("JSESSIONID").getValue();
  }

  /** A script that runs while a page unloads can fail, so failures count as "not yet". */
  void await(Supplier<Boolean> condition) {
    wait.ignoring(org.openqa.selenium.WebDriverException.class).until(unused -> condition.get());
  }

  /** Checks that the page fits a phone and a desktop, and leaves pictures in target/screenshots. */
  void look(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/screenshots"));
    for (int width : new int[] {390, 1200}) {
      driver.manage().window().setSize(new Dimension(width, 1080));
      Files.write(
          folder.resolve(name + "-" + width + ".png"), driver.getScreenshotAs(OutputType.BYTES));
      assertThat(driver.executeScript("return document.documentElement.scrollWidth > innerWidth"))
          .as("%s scrolls sideways at %d pixels", name, width)
          .isEqualTo(false);
    }
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
