package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, which keeps a record of its errors and of every request that a page makes. */
final class Browser implements AutoCloseable {
    /** It warns that it has no client for this browser's DevTools, which these tests do not need. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final Optional<File> CHROMIUM = find("TOROA_CHROMIUM", "chromium");
    private static final Optional<File> DRIVER = find("TOROA_CHROMEDRIVER", "chromedriver");

    final ChromeDriver driver;
    private final Path downloads;

    Browser(Path directory) throws IOException {
        SELENIUM.setLevel(Level.SEVERE);
        downloads = Files.createDirectories(directory.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(CHROMIUM.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        if (System.getProperty("user.name").equals("root")) {
            // It will not start as root with its sandbox.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.orElseThrow())
                        .build(),
                options);
        driver.get("about:blank");
        requests();
    }

    private static Optional<File> find(String variable, String command) {
        return Optional.ofNullable(System.getenv(variable))
                .map(File::new)
                .or(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> new File(folder, command))
                        .filter(File::canExecute)
                        .findFirst());
    }

    static boolean isInstalled() {
        return CHROMIUM.isPresent() && DRIVER.isPresent();
    }

    /** A page is redrawn as answers come, so an element may go stale at any moment. */
    static void eventually(ThrowingRunnable check) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .pollInSameThread()
                .ignoreExceptions()
                .untilAsserted(check);
    }

    WebElement one(String selector) {
        eventually(() -> driver.findElement(By.cssSelector(selector)));
        return driver.findElement(By.cssSelector(selector));
    }

    void click(String selector) {
        eventually(() -> driver.findElement(By.cssSelector(selector)).click());
    }

    /** To whatever has the focus. */
    void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    /** As they are now. */
    List<String> texts(String selector) {
        List<?> texts = (List<?>) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)", selector);
        return texts.stream().map(String.class::cast).toList();
    }

    /** In pixels, from the left of the leftmost to the right of the rightmost. */
    double span(String selector) {
        return ((Number) driver.executeScript("""
                const boxes = [...document.querySelectorAll(arguments[0])].map(node => node.getBoundingClientRect());
                return Math.max(...boxes.map(box => box.right)) - Math.min(...boxes.map(box => box.left))""", selector)).doubleValue();
    }

    void sees(String selector, String... words) {
        eventually(() -> assertThat(String.join("\n", texts(selector)))
                .as("%s of: %s", selector, texts("main"))
                .contains(words));
    }

    /** Clicks, and gives the file that is then saved. */
    Path download(String selector, String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        click(selector);
        eventually(() -> assertThat(file).isNotEmptyFile());
        return file;
    }

    /** With every figure drawn: axe-core finds no serious fault, and at a phone's width nothing sticks out. */
    void assertUsable() throws IOException {
        eventually(() -> assertThat(texts(".drawing:empty, [aria-busy]")).isEmpty());
        if (driver.executeScript("return window.axe?.version") == null) {
            try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
                driver.executeScript(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        Object faults = driver.executeScript("""
                return axe.run({resultTypes: ["violations"], preload: false}).then(found => found.violations
                    .filter(fault => ["serious", "critical"].includes(fault.impact))
                    .map(fault => fault.id + " " + fault.nodes[0].html))""");
        assertThat((List<?>) faults).as(driver.getCurrentUrl()).isEmpty();
        assertThat(
                        driver.executeScript(
                                "return [...document.querySelectorAll('.drawing')].some(node => /NaN|undefined/.test(node.innerHTML))"))
                .isEqualTo(false);
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 375, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        eventually(() -> assertThat((Long) driver.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(375));
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    /** Since this was last asked. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Their addresses, since this was last asked. */
    List<String> requests() {
        return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(entry -> new JsonObject(entry.getMessage()).getJsonObject("message"))
                .filter(event -> event.getString("method").equals("Network.requestWillBeSent"))
                .map(event ->
                        event.getJsonObject("params").getJsonObject("request").getString("url"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
