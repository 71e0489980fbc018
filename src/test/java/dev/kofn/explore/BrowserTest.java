package dev.kofn.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kofn.Fixtures;
import dev.kofn.Kofn;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/**
 * The explorer's jobs in Chromium. Expected figures are binomial sums, unless the command line's.
 */
@Tag("slow")
class BrowserTest {
  private static final String EXACT = "#cases .figure";

  @TempDir static Path folder;
  private static Explorer explorer;
  private static Browser page;

  @BeforeAll
  static void start() throws IOException {
    assumeTrue(
        Fixtures.isInstalled("chromium") && Fixtures.isInstalled("chromedriver"),
        "Chromium and chromedriver are not both on the PATH");
    explorer = Explorer.start(List.of(), 0);
    page = new Browser(folder);
  }

  @AfterAll
  static void stop() {
    if (explorer != null) {
      explorer.close();
    }
    if (page != null) {
      page.close();
    }
  }

  @BeforeEach
  void openOnTheHelicopters() {
    page.driver.get(explorer.address().toString());
    page.awaitText(EXACT, "0.796918");
  }

  /** A script's error, or anything that the policy had to block, would be logged. */
  @AfterEach
  void nothingWentWrongInTheBrowser() {
    assertThat(page.driver.manage().logs().get("browser"))
        .filteredOn(entry -> !entry.getMessage().contains("status of 422"))
        .noneMatch(entry -> entry.getLevel().equals(Level.SEVERE));
  }

  private static String text() {
    return page.find("#text").getDomProperty("value");
  }

  private static Path download(WebElement button, String name) {
    button.sendKeys(Keys.ENTER);
    Path file = folder.resolve(name);
    page.await(name, () -> Files.exists(file) && file.toFile().length() > 0);
    return file;
  }

  @Test
  void aSliderMovesEverythingAndTheCommandGivesTheSameFigures() throws IOException {
    page.labelled("number that must work").sendKeys(Keys.ARROW_LEFT);
    page.labelled("helicopter reliability").sendKeys(Keys.ARROW_RIGHT.toString().repeat(10));
    page.awaitText(EXACT, "0.99497565");
    assertThat(text()).contains("helicopter: 0.9\n", "at_least: 5,", "# A hazard that the figure");
    page.await("[data-stage=done]");
    page.await("#curve img[alt*='helicopter reliability']");
    page.await("#run img[alt*='distribution']");
    page.await("#diagram img");
    page.awaitText("#stress li", "With nothing known");

    Path scenario = download(page.find("#save-scenario"), "rescue-helicopters.yaml");
    assertThat(scenario).hasContent(text());
    page.find("#copy").sendKeys(Keys.ENTER);
    page.awaitText("#copied", "Copied");
    WebElement field = page.find("#listed textarea");
    field.sendKeys(Keys.chord(Keys.CONTROL, "v"));
    String command = field.getDomProperty("value");
    assertThat(command).startsWith("kofn run rescue-helicopters.yaml ");
    Fixtures.Run run =
        Fixtures.kofn(
            command.replace("kofn ", "").replace(" rescue-helicopters.yaml", ""),
            scenario,
            "--out",
            folder.resolve("out"));
    assertThat(run.prose())
        .contains(
            String.join(" ", page.texts("#cases :is(.name, .figure, .estimate, .span, .verdict)")))
        .contains(page.texts("#headline p"));

    assertThat(download(page.find("#save-report"), "report.html"))
        .hasSameBinaryContentAs(folder.resolve("out/report.html"));
    assertThat(download(page.find("#curve button"), "sweep.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("<svg", "helicopter reliability");
    assertThat(Files.readAllBytes(download(page.find("#curve button + button"), "sweep.png")))
        .startsWith(0x89, 'P', 'N', 'G');
  }

  @Test
  void aDragEndsAtTheValueWhereItWasReleased() {
    WebElement slider = page.labelled("helicopter reliability");
    Actions drag = new Actions(page.driver, Duration.ZERO).clickAndHold(slider);
    for (int step = 0; step < 12; step++) {
      drag.moveByOffset(-16, 0);
    }
    drag.release().perform();
    page.await("failure to be certain", () -> page.texts(EXACT).equals(List.of("0", "0", "0")));
    assertThat(text()).contains("helicopter: 0\n");
  }

  @Test
  void anErrorIsShownAtItsLineWhileTheLastGoodResultStays() {
    String good = text();
    page.paste("#text", good.replace("helicopter: 0.8", "helicopter: 1.8"));
    page.awaitText("#text-problem", "Line 6");
    assertThat(page.texts("#lines .faulty")).containsExactly("  helicopter: 1.8");
    assertThat(page.texts(EXACT)).startsWith("0.796918");
    page.find("#undo").sendKeys(Keys.ENTER);
    page.await("#text-problem:empty");
    assertThat(text()).isEqualTo(good);

    page.paste("[aria-label='helicopter reliability, typed']", "2");
    page.driver.switchTo().activeElement().sendKeys(Keys.ENTER);
    page.awaitText(".dial .problem", "The results are for 0.8.");
    assertThat(text()).isEqualTo(good);
  }

  @Test
  void aNewSystemGetsAModelFromTheMenu() {
    page.find("#alike [name=reliability]").sendKeys(Keys.ENTER);
    page.awaitText(EXACT, "0.972");
    page.awaitText("#model-words", "3 x part");
    page.find("#add").sendKeys(Keys.ENTER);
    page.awaitText("#cases .name", "beta on part");

    // The focus is on the new slider. At a beta of 1 the three parts are one.
    page.driver.switchTo().activeElement().sendKeys(Keys.END);
    page.await("one part's figure", () -> page.texts(EXACT).equals(List.of("0.972", "0.9")));
    page.find("[aria-label='Remove beta on part']").sendKeys(Keys.ENTER);
    page.await("one case", () -> page.texts(EXACT).size() == 1);
  }

  @Test
  void aPartsListIsPasted() {
    page.paste("#listed textarea", "item\treliability\na\t0.7\nb\tgood");
    page.find("#listed button").sendKeys(Keys.ENTER);
    page.awaitText("#listed .problem", "Line 3");
    page.paste("#listed textarea", "item\treliability\na\t0.7\nb\t80%\nc\t0.75\nd\t0.9");
    page.find("#listed button").sendKeys(Keys.ENTER);
    page.awaitText(EXACT, "0.971");
    assertThat(page.labelled("c reliability").getDomAttribute("type")).isEqualTo("range");
  }

  @Test
  void usersTextStaysText() {
    String markup = "<img id=x src=x onerror=alert(1)></svg><b id=x>";
    page.paste(
        "#text",
        """
        name: '@'
        about: '@'
        parts: {'@': 0.5}
        system: {any_of: '2 x @'}
        contrasts: {'@': {model: beta, parts: '@', beta: 0.1}}
        """
            .replace("@", markup));
    page.awaitText(EXACT, "0.75");
    page.await("[data-stage=done]");
    assertThat(page.texts("h1, #about, #part option")).containsOnly(markup);
    assertThat(page.texts("#x")).isEmpty();
    assertThat(page.driver.executeScript("return [...document.images].every(i => i.naturalWidth)"))
        .isEqualTo(true);
  }

  @Test
  void aHeavyScenarioShowsProgressAndYieldsToTheNextChange() {
    page.paste("#text", Fixtures.kOfN(60_000, 100_000, "0.6"));
    page.awaitText("#reading", "100,000 parts");
    page.await("#progress:not([hidden])");
    page.driver.findElement(By.xpath("//option[.='Bridge network']")).click();
    page.awaitText(EXACT, "0.766");
    page.await("[data-stage=final], [data-stage=done]");
    assertThat(Kofn.parse(text()).name()).isEqualTo("Bridge network");
  }

  @Test
  void itFitsAPhoneAndEveryControlHasAName() {
    Dimension usual = page.driver.manage().window().getSize();
    page.driver.manage().window().setSize(new Dimension(375, 800));
    try {
      page.await(
          "a narrow chart",
          () ->
              Boolean.TRUE.equals(
                  page.driver.executeScript(
                      "return document.querySelector('#curve img')?.naturalWidth < 400")));
      assertThat(
              page.driver.executeScript(
                  "return document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo(true);
      assertThat(page.find("#strip").getText()).contains("0.796918");
      assertThat(
              page.driver.executeScript(
                  "return [...document.querySelectorAll('input, select, textarea')]"
                      + ".filter(e => !e.labels.length && !e.ariaLabel).map(e => e.outerHTML)"))
          .isEqualTo(List.of());
    } finally {
      page.driver.manage().window().setSize(usual);
    }
  }
}
