package io.dicrotic.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.dicrotic.system.SharedPlatform.CLI;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.dicrotic.testing.MadeUpPulse;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The dashboard in a real browser. */
@ExtendWith(SharedPlatform.class)
class DashboardIT {
    private static final String HOSTILE = "<img src=x onerror=alert(1)> é/;?";

    /** The machine's Chromium. Where there is none, Playwright fetches its own. */
    private static Optional<Path> chromium() {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static void follow(Page page, String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
                .first()
                .click();
    }

    @Test
    void showsDatasetsLiveCurvesAndTheReport() throws IOException {
        float[] ppg = SharedPlatform.PEOPLE.get(0).ppg(50, 10);
        Path odd = Files.writeString(
                CLI.file("odd.csv"),
                "recording,ppg\n"
                        + IntStream.range(0, ppg.length)
                                .mapToObj(i -> HOSTILE + "," + ppg[i] + "\n")
                                .collect(Collectors.joining()));
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setArgs(List.of("--disable-quic"));
        chromium().ifPresent(options::setExecutablePath);
        PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
        try (Playwright playwright = Playwright.create(new Playwright.CreateOptions()
                        .setEnv(chromium().isPresent() ? Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1") : Map.of()));
                Browser browser = playwright.chromium().launch(options)) {
            Page page = browser.newPage();
            List<String> errors = new ArrayList<>();
            page.onPageError(errors::add);
            page.onConsoleMessage(message -> {
                if (message.type().equals("error")) {
                    errors.add(message.text());
                }
            });
            page.navigate(CLI.url() + "/#/datasets");
            assertThat(page.locator("main")).containsText("people");
            // It appears without a reload, and its recording's name stays text.
            CLI.ok("dataset", "add", "odd", odd, "--rate", 50);
            follow(page, "odd");
            assertThat(page.locator("main")).containsText(HOSTILE);

            watchAndCancelARun(page);
            readTheReport(page);
            readABeatReport(page);
            readASweepAndItsLoops(page);
            readAnAttributeReport(page);
            Assertions.assertThat(errors).isEmpty();
        }
    }

    private static void watchAndCancelARun(Page page) {
        long run = CLI.startLongRun("watched", "people");
        try {
            follow(page, "Runs");
            follow(page, "Run " + run);
            Locator curve = page.getByLabel("Cycle loss");
            assertThat(curve.locator("canvas")).isVisible();
            assertThat(curve).not().hasAttribute("data-points", curve.getAttribute("data-points"));
            page.onceDialog(Dialog::accept);
            page.getByRole(AriaRole.BUTTON).click();
            assertThat(page.locator(".state")).hasText("cancelled");
        } finally {
            CLI.ok("run", "cancel", run);
        }
    }

    private static void readABeatReport(Page page) throws IOException {
        List<MadeUpPulse> people = MadeUpPulse.cohort(24);
        MadeUpPulse.write(CLI.file("drawn/PWs_Brachial_P.csv"), people, MadeUpPulse::brachial);
        MadeUpPulse.write(CLI.file("drawn/PWs_AorticRoot_P.csv"), people, MadeUpPulse::aortic);
        CLI.ok("dataset", "add", "drawn", CLI.file("drawn"));
        CLI.ok("train", "drawn", "--dataset", "drawn", "--study", "training-size");
        follow(page, "Reports");
        follow(page, "drawn:1");
        assertThat(page.locator("section").nth(2).locator("tbody tr").first())
                .containsText(String.format(
                        Locale.ROOT,
                        "%.3f",
                        CLI.json("report", "drawn").at("/headline/rmse").asDouble()));
        // Three beats, two derivatives, a study, and two plots for each of six features.
        assertThat(page.locator("dicrotic-chart canvas")).hasCount(18);
    }

    private static void readASweepAndItsLoops(Page page) {
        CLI.ok("dataset", "simulate", "looped", "--design=random", "--count=20");
        JsonNode run = CLI.json(
                "sweep", "looped", "--dataset=looped", "--target=pressure@carotid,area@carotid", "--grid=modes=4,8");
        follow(page, "Runs");
        follow(page, "Run " + run.path("id"));
        assertThat(page.locator("tr", new Page.LocatorOptions().setHasText("Winner")))
                .containsText("Trial " + run.at("/sweep/trials/0/number"));
        follow(page, "Full report of looped:1");
        assertThat(page.getByLabel("The worst loop").locator("canvas")).isVisible();
        assertThat(page.locator("main")).containsText("Model, on training subjects (14)");
    }

    private static void readAnAttributeReport(Page page) throws IOException {
        Path rows = Files.writeString(
                CLI.file("rows.csv"),
                "subject,<i>dose</i>,effect\n"
                        + IntStream.range(0, 30)
                                .mapToObj(i -> "p" + i + "," + i + "," + i * i + "\n")
                                .collect(Collectors.joining()));
        CLI.ok("dataset", "add", "rows", rows);
        CLI.ok("train", "rows", "--dataset=rows", "--method=random-forest", "--input=<i>dose</i>", "--target=effect");

        follow(page, "Datasets");
        follow(page, "rows");
        assertThat(page.locator("tr", new Page.LocatorOptions().setHasText("p29")))
                .containsText("841");
        follow(page, "Reports");
        follow(page, "rows:1");
        assertThat(page.locator("tr:has(progress)")).containsText("<i>dose</i>");
        assertThat(page.locator("dicrotic-chart canvas")).hasCount(2);
    }

    private static void readTheReport(Page page) {
        follow(page, "Runs");
        follow(page, "Run 1");
        assertThat(page.getByLabel("Adversarial loss")).hasAttribute("data-points", "4");
        follow(page, "Full report of ppg:1");
        assertThat(page.locator("h1")).hasText("Report of ppg:1");
        assertThat(page.locator(".verdict"))
                .hasText(CLI.json("report", "ppg:1").at("/results/verdict").asText());
        assertThat(page.locator("tbody tr").first())
                .containsText(String.format(
                        Locale.ROOT,
                        "%.1f",
                        CLI.json("report", "ppg:1").at("/headline/sbpMae").asDouble()));
        assertThat(page.locator("dicrotic-chart canvas")).hasCount(12);
        assertThat(page.locator("main")).containsText("not a medical device");
    }
}
