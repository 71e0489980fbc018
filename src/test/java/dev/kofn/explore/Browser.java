package dev.kofn.explore;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Chromium, through the chromedriver on the PATH. Nothing is downloaded. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  final RemoteWebDriver driver;
  private final Process chromedriver;

  /** Its profile and its downloads go into the folder. */
  Browser(Path folder) throws IOException {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1400,1000",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    Map<String, Object> options =
        Map.of(
            "args",
            flags,
            "prefs",
            Map.of(
                "download.default_directory",
                folder.toString(),
                "profile.default_content_setting_values.automatic_downloads",
                1));
    chromedriver =
        new ProcessBuilder("chromedriver", "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      BufferedReader said = chromedriver.inputReader();
      String started =
          said.lines().filter(line -> line.contains("successfully")).findFirst().orElseThrow();
      driver =
          new RemoteWebDriver(
              URI.create("http://127.0.0.1:" + started.replaceAll("\\D", "")).toURL(),
              new ImmutableCapabilities(
                  "goog:chromeOptions", options, "goog:loggingPrefs", Map.of("browser", "ALL")),
              false);
    } catch (RuntimeException e) {
      chromedriver.destroy();
      throw e;
    }
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The control of a label. */
  WebElement labelled(String label) {
    return driver.findElement(By.xpath("//*[@id=//label[.='" + label + "']/@for]"));
  }

  /** The texts of all that match, read at one moment. */
  List<String> texts(String selector) {
    List<?> texts =
        (List<?>)
            driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
                selector);
    return texts.stream().map(String.class::cast).toList();
  }

  /** Fills a field at once, as pasting does. */
  void paste(String selector, String text) {
    driver.executeScript(
        "arguments[0].focus(); arguments[0].select(); document.execCommand('insertText', false,"
            + " arguments[1])",
        find(selector),
        text);
  }

  void awaitText(String selector, String wanted) {
    await(
        selector + " to say " + wanted,
        () -> texts(selector).stream().anyMatch(text -> text.contains(wanted)));
  }

  void await(String selector) {
    awaitText(selector, "");
  }

  void await(String what, BooleanSupplier happened) {
    Instant limit = Instant.now().plus(PATIENCE);
    while (!happened.getAsBoolean()) {
      if (Instant.now().isAfter(limit)) {
        throw new AssertionError("waited in vain for " + what + " in " + find("body").getText());
      }
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      chromedriver.destroy();
    }
  }
}
