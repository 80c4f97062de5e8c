package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.toroa.cli.Browser.eventually;
import static org.toroa.cli.PageProjects.FLEET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.toroa.models.table.Figures;
import org.toroa.platform.identity.SigningKeys;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.projection.v1.PinRequest;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.w3c.dom.Element;

/** The page and the report in a real browser, on a real server. One project's story runs through these tests in order. */
@EnabledIf(
        value = "org.toroa.cli.Browser#isInstalled",
        disabledReason = "chromium and chromedriver are not both installed")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PageIT {
    private static final String STORY = "story";

    @TempDir
    static Path directory;

    private static SigningKeys keys;
    private static Served server;
    private static Browser browser;
    private static Member administrator;

    @BeforeAll
    static void start() throws IOException {
        keys = SigningKeys.openOrCreate(directory.resolve("keys"));
        server = Served.start(
                directory.resolve("page"), "--keys", keys.publicKeysFile().toString());
        browser = new Browser(directory);
        administrator = member("", "administrator");
    }

    @AfterAll
    static void stop() {
        server.close();
        browser.close();
    }

    @AfterEach
    void nothingFailedOrWentToAnotherHost() {
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.requests())
                .isNotEmpty()
                .allMatch(url -> url.startsWith(server.url() + "/") || url.matches("(file|blob|data):.*"));
        assertThat(browser.texts("main img, main b b, svg b, svg script"))
                .as("names that became markup")
                .isEmpty();
    }

    private static Member member(String agency, String role) {
        return new Member(server, keys.sign("simulated " + role, agency, List.of(role), Duration.ofHours(1)));
    }

    private static void open(String address) {
        browser.driver.get(server.url() + "/#" + address);
    }

    private static void signIn(Member member, String address) {
        open(address);
        eventually(() -> assertThat(browser.texts("#sign-out, #token")).hasSize(1));
        if (browser.texts("#token").isEmpty()) {
            browser.click("#sign-out");
        }
        browser.one("#token").sendKeys(" ");
        browser.driver.executeCdpCommand("Input.insertText", Map.of("text", member.token()));
        browser.press(Keys.ENTER);
    }

    private static void choose(Project files) throws IOException {
        Path folder = files.writeTo(Files.createTempDirectory(directory, "files"));
        browser.one("#files")
                .sendKeys(String.join(
                        "\n",
                        files.files().keySet().stream()
                                .map(name -> folder.resolve(name).toString())
                                .toList()));
    }

    private static void submit(Member sender, String project, Project files) {
        Member.submitOver(
                sender.channel(),
                SubmitHeader.newBuilder().setProject(project),
                files.files().entrySet().stream()
                        .flatMap(file -> Parts.file(file.getKey(), file.getValue()).stream())
                        .toList());
    }

    private static String birds(Csv row) {
        return Figures.birds(row.value("median"), row.value("lower"), row.value("upper"));
    }

    private static void seesTheRiskOf(long revision) throws IOException {
        Csv risk = administrator.table(STORY, revision, "risk.csv");
        Csv share = risk.where("quantity", "relative_mortality");
        List<String> row = List.of(
                "Gibson's albatross",
                "DIW",
                birds(risk.where("quantity", "deaths")),
                Figures.ratio(share.value("median"), share.value("lower"), share.value("upper")));
        eventually(() -> assertThat(browser.texts("#risk td")).isEqualTo(row));
    }

    @Test
    @Order(1)
    void anAdministratorStartsAProject() throws IOException {
        open("");
        browser.one("#token").sendKeys("a password", Keys.ENTER);
        browser.sees("[role=alert]", "That is not a token");
        browser.assertUsable();
        browser.one("#token-file")
                .sendKeys(Files.writeString(directory.resolve("token"), administrator.token() + "\n")
                        .toString());
        browser.sees("#view", "There are no projects yet");
        browser.click("#new-project");
        browser.one("#project-name").sendKeys(STORY, Keys.TAB);
        choose(PageProjects.START);
        browser.sees("#verdict", "These files can be submitted");
        browser.click("#submit");
        browser.sees("#trouble", "Revision 1 cannot be fitted until more arrives", "effort");
        browser.sees("#view", "no result yet");
        browser.assertUsable();
    }

    @Test
    @Order(2)
    void anAgencyMendsAFileAndWatchesTheRiskChange() throws IOException {
        signIn(member("NORTH", "submitter"), "");
        browser.click("#project-story");
        browser.click("#tab-submit");
        choose(PageProjects.NORTH.replacing("effort-total.csv", "7,-42.5", "7,-142.5"));
        browser.sees(
                "#findings",
                "effort-total.csv, row 3, lat",
                "\"-142.5\" is out of range",
                "3: " + FLEET + ",2021,7,-142.5,-177.5,90,4");
        assertThat(browser.one("#submit").isEnabled()).isFalse();
        browser.assertUsable();

        browser.driver.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], "effort-total.csv"));
                document.getElementById("drop").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
                window.neverReloaded = true""", PageProjects.NORTH.files().get("effort-total.csv"));
        browser.sees("#verdict", "These files can be submitted");
        browser.click("#submit");
        browser.sees("#verdict", "Stored as revision 2");
        browser.sees("#news", "first result");
        browser.click("#tab-risk");
        seesTheRiskOf(2);
        List<String> before = browser.texts("#risk td");

        submit(member("SOUTH", "submitter"), STORY, PageProjects.SOUTH);
        browser.sees(
                "#news",
                "From revision 2 to 3",
                "by SOUTH",
                "Gibson's albatross: deaths a year from " + before.get(2).replaceFirst(" .*", ""));
        seesTheRiskOf(3);
        assertThat(browser.texts("#risk td")).isNotEqualTo(before);
        assertThat(browser.texts("h1")).containsExactly(PageProjects.NAME);
        assertThat(browser.driver.executeScript("return window.neverReloaded")).isEqualTo(true);
        assertThat(browser.download("[id='download-risk.csv']", "risk.csv"))
                .hasContent(administrator.file(STORY, 3, "risk.csv"));
        browser.assertUsable();
    }

    @Test
    @Order(3)
    void aTaxonLeadsToItsFleetsMonthsMapAndViability() throws Exception {
        browser.one("#taxon-DIW").sendKeys(Keys.ENTER);
        Csv fleets = Csv.read(browser.download("#fleets-csv", "fleets.csv"));
        Csv published = administrator.table(STORY, 3, "deaths-by-fishery.csv");
        for (String fleet : List.of("'" + FLEET, "B")) {
            assertThat(fleets.where("x", fleet).value("y"))
                    .isEqualTo(published.where("fishery_group", fleet).value("median"));
        }
        double own = published.where("fishery_group", "'" + FLEET).value("mean");
        assertThat(Csv.read(browser.download("#months-csv", "months.csv")).sum("y"))
                .isCloseTo(own, withinPercentage(1e-6));
        Csv cells = Csv.read(browser.download("#map-csv", "map.csv"));
        assertThat(cells.rows())
                .as("its own cells only")
                .extracting(row -> row.get("lat") + " " + row.get("lon"))
                .containsExactly("-42.5 -177.5", "-42.5 177.5");
        assertThat(cells.sum("value")).isCloseTo(own, withinPercentage(1e-6));
        assertThat(browser.span("#map .cells"))
                .as("the dateline does not part them")
                .isLessThan(0.6 * browser.span("#map .sea > rect"));
        double lambda = administrator
                .table(STORY, 3, "viability.csv")
                .where("scenario", "stable_with_deaths")
                .where("quantity", "lambda")
                .value("value");
        browser.sees("#viability", String.format(Locale.ROOT, "Stable, with these deaths%.3f (", lambda));

        Element saved = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(browser.download("#fleets-svg", "fleets.svg").toFile())
                .getDocumentElement();
        assertThat(saved.getTextContent()).contains(FLEET, PageProjects.NAME, "Deaths a year", "Simulated data.");
        assertThat(List.of("script", "b", "img"))
                .allMatch(tag -> saved.getElementsByTagName(tag).getLength() == 0);
        browser.assertUsable();
    }

    @Test
    @Order(4)
    void aCellIsClosedByKeyboardAlone() throws IOException {
        browser.one("#tab-what-if").sendKeys(Keys.ENTER);
        browser.sees("#plan", "Nothing is changed yet");
        for (int tabs = 0; !browser.driver.switchTo().activeElement().equals(browser.one("#map-cells")); tabs++) {
            assertThat(tabs).isLessThan(12);
            browser.press(Keys.TAB);
        }
        browser.sees("#map-readout", "42.5°S 177.5°E");
        browser.press(Keys.ARROW_RIGHT, Keys.SPACE);
        browser.sees("#map-readout", "42.5°S 177.5°W", "Closed");
        browser.sees("#plan", "1 cell closed all year");
        Csv change = administrator.table(STORY, 3, "what-if.csv").where("quantity", "change_in_deaths");
        assertThat(change.value("upper")).isLessThan(-10);
        assertThat(browser.texts("#change td").get(2))
                .isEqualTo(String.format(
                                Locale.ROOT,
                                "%,.0f (%,.0f to %,.0f)",
                                change.value("median"),
                                change.value("lower"),
                                change.value("upper"))
                        .replace('-', '−'));
        browser.assertUsable();

        browser.one("#month-1").sendKeys(Keys.SPACE);
        browser.sees("#outcome", "holds none of the fishing", "0 (0 to 0)");
        browser.one("#mitigated").sendKeys("B");
        browser.one("#catchability").sendKeys(Keys.END);
        browser.sees("#plan", "in Jan", "B catches 100% fewer birds");
        Csv south = administrator.table(STORY, 3, "deaths-by-fishery.csv").where("fishery_group", "B");
        assertThat(Double.parseDouble(browser.texts("#change td").get(2).replaceAll("−|,| .*", "")))
                .isBetween(south.value("lower"), south.value("upper"));
    }

    @Test
    @Order(5)
    void zeroUnknownAndWithheldCellsDifferAndAReaderSeesOnlyARelease() throws IOException {
        signIn(administrator, "project=story&view=maps");
        browser.sees("#map .legend", "Zero", "Unknown", "No fishing");
        Csv cells = Csv.read(browser.download("#map-csv", "map.csv"));
        assertThat(cells.where("lat", "-57.5").rows().get(0))
                .containsEntry("value", "NA")
                .containsEntry("status", "unknown");
        assertThat(cells.where("lat", "-52.5").value("value")).isZero();
        browser.assertUsable();

        signIn(member("", "reader"), "project=story&view=maps");
        browser.sees("#view", "There are no maps for you to see", "releases a revision");
        assertThat(browser.texts(".tabs a")).doesNotContain("Submit");
        administrator
                .projection()
                .pin(PinRequest.newBuilder().setProject(STORY).setRelease(true).build());
        browser.driver.navigate().refresh();
        browser.sees("#map .legend", "Zero", "Withheld");
        Csv released = Csv.read(browser.download("#map-csv", "map.csv"));
        assertThat(released.where("status", "withheld").rows())
                .hasSize(2)
                .allMatch(row -> row.get("value").equals("NA"));
        assertThat(released.where("status", "shown").sum("value"))
                .isCloseTo(
                        administrator
                                .table(STORY, 3, "released-deaths-by-cell.csv")
                                .where("status", "shown")
                                .sum("mean"),
                        withinPercentage(1e-6));
        browser.click("#tab-report");
        browser.sees("#report", "only the administrator's report has them");
        assertThat(browser.texts("#report .sea")).isEmpty();
        browser.click("#tab-files");
        browser.sees("#view", "Withheld", "released-effort-by-cell.csv");
        browser.assertUsable();
        browser.click("#tab-history");
        browser.click("#diff-3");
        browser.sees(
                "#view",
                "From revision 2 to 3",
                "simulated submitter of SOUTH",
                "3 names withheld",
                "Incomplete",
                "release");
        browser.assertUsable();
    }

    @Test
    @Order(6)
    void theReportStandsAlone() throws IOException {
        signIn(administrator, "project=story&view=report");
        Path report = browser.download("[id='download-report.html']", "report.html");
        nothingFailedOrWentToAnotherHost();
        browser.driver.get(report.toUri().toString());
        browser.assertUsable();
        assertThat(browser.texts("figure .drawing"))
                .hasSameSizeAs(browser.texts("figure"))
                .hasSizeGreaterThan(15);
        assertThat(browser.texts("#catchability svg").toString()).contains(FLEET);
        assertThat(browser.driver.getTitle()).startsWith(PageProjects.NAME);
        assertThat(Csv.read(browser.download("#risk-plot-csv", "risk-plot.csv")).value("y"))
                .isCloseTo(
                        administrator
                                .table(STORY, 3, "risk.csv")
                                .where("quantity", "relative_mortality")
                                .value("median"),
                        withinPercentage(1e-3));
        assertThat(browser.requests()).containsExactly(report.toUri().toString());
        open("");
    }

    @ParameterizedTest
    @Order(7)
    @CsvSource({
        "ringing, capture-recapture analysis",
        "black-browed-albatross, integrated population model",
        "balearic-shearwater, population viability analysis",
        "flesh-footed-shearwater, comparison of management actions"
    })
    void everyOtherKindIsShownByItsReport(String example, String subject) throws IOException {
        submit(administrator, example, PageProjects.example(example));
        open("project=" + example);
        browser.sees("#findings", administrator.result(example).getSummary(0));
        assertThat(administrator.file(example, 0, "report.html")).contains(subject + "</h1>");
        browser.assertUsable();
        assertThat(browser.texts("figure .drawing")).isNotEmpty().hasSameSizeAs(browser.texts("figure"));
    }

    @Test
    @Order(8)
    void fiftyFleetsOnAFineGridStayUsable() throws IOException {
        submit(administrator, "large", PageProjects.large());
        open("project=large&view=what-if");
        browser.sees("[role=alert]", "The fit did not converge");
        browser.sees("#map", "cells of 1°");
        assertThat(browser.texts("#mitigated option")).hasSize(PageProjects.FLEETS);
        assertThat(browser.texts("#view *")).as("elements, for 10,800 cells").hasSizeLessThan(500);
        assertThat(browser.driver.findElements(By.cssSelector("#map text[text-anchor=middle]")).stream()
                        .sorted(Comparator.comparingDouble(label -> Double.parseDouble(label.getDomAttribute("x"))))
                        .map(label -> label.getDomProperty("textContent")))
                .as("the Pacific is whole")
                .containsSubsequence("0°", "120°E", "180°", "120°W");
        browser.click("#map-in");
        browser.click("#map-in");
        new Actions(browser.driver)
                .clickAndHold(browser.one("#map .sea > rect"))
                .moveByOffset(40, 20)
                .release()
                .perform();
        browser.sees("#plan", "cells closed all year");
        browser.sees("#change", "−");
        browser.assertUsable();
    }

    @Test
    @Order(9)
    void anotherSiteCannotSubmit() throws IOException {
        String submissions = server.url() + "/v1/ingest/projects/story/submissions";
        Path site = Files.writeString(
                directory.resolve("other.html"),
                "<form method=post enctype=multipart/form-data action=" + submissions + "><button>Go</button></form>");
        browser.driver.get(site.toUri().toString());
        assertThatThrownBy(browser::assertUsable)
                .as("so the check of every other view can fail")
                .hasMessageContaining("document-title");
        browser.click("button");
        browser.sees("body", "A page of another site may not call this server");
        open("");
        assertThat(browser.errors())
                .isNotEmpty()
                .allMatch(error -> error.matches("(?s).*(status of 40[34]|favicon).*"));
    }

    @Test
    @Order(10)
    void failureDisconnectionAndARefusedTokenEachSayWhatToDo() throws IOException {
        open("project=story");
        seesTheRiskOf(3);
        server.kill();
        browser.sees("#connection", "Disconnected", "may be out of date", "keeps trying");
        browser.click("#tab-maps");
        browser.sees("#view", "cannot be reached", "Try again");
        browser.click("#tab-risk");
        server.restart();
        submit(
                member("SOUTH", "submitter"),
                STORY,
                PageProjects.SOUTH.replacing("effort-observed.csv", "-47.5,177.5", "-52.5,162.5"));
        browser.sees("#trouble", "Revision 4 failed", "Submit corrected files");
        assertThat(browser.texts("#connection")).containsExactly("");
        seesTheRiskOf(3);
        browser.assertUsable();

        open("project=none");
        browser.sees("#connection", "There is no project \"none\"", "See the projects");
        signIn(new Member(server, keys.sign("late", "", List.of("reader"), Duration.ofSeconds(-1))), "");
        browser.sees("[role=alert]", "You are signed out", "expired");
        assertThat(browser.errors()).isNotEmpty().allMatch(error -> error.contains("Failed to load resource"));
    }
}
