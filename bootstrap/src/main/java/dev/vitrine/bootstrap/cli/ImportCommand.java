package dev.vitrine.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends a file to a running server, and follows the import to its end. */
@Command(name = "import", description = "Import a shop's CSV export of products or reviews into a running server.")
final class ImportCommand implements Runnable {
    private static final int BAR_WIDTH = 30;
    private static final Duration POLL_EVERY = Duration.ofMillis(300);

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The CSV file.")
    private @Nullable Path file;

    @Option(
            names = "--url",
            defaultValue = "${env:VITRINE_URL:-http://127.0.0.1:${env:VITRINE_PORT:-8080}}",
            description = "The server, or VITRINE_URL. Default: ${DEFAULT-VALUE}")
    private String url = "";

    @Option(names = "--token", description = "An admin's token, or VITRINE_TOKEN, or VITRINE_ADMIN_TOKEN.")
    private @Nullable String token;

    @Option(names = "--dry-run", description = "Only show what would happen.")
    private boolean dryRun;

    @Option(names = "--date-order", paramLabel = "DMY|MDY", description = "How to read a date such as 01/02/2025.")
    private String dateOrder = "";

    @Option(names = "--columns", description = "English names for a header in another language: Nom:Name,Typ:Type")
    private String columns = "";

    @Option(names = "--encoding", description = "The character set, if not UTF-8, UTF-16 or Windows-1252.")
    private String encoding = "";

    @Option(names = "--publish-pending", description = "Publish the reviews that Judge.me marks not-yet.")
    private boolean publishPending;

    @Option(
            names = "--verify-requested",
            description = "Mark as verified the reviews that answered a Judge.me request.")
    private boolean verifyRequested;

    @Override
    public void run() {
        String secret = Stream.of(token, System.getenv("VITRINE_TOKEN"), System.getenv("VITRINE_ADMIN_TOKEN"))
                .filter(given -> given != null && !given.isBlank())
                .findFirst()
                .orElseThrow(() -> new CommandFailed("Give an admin's token with --token or VITRINE_TOKEN"));
        var api = new RemoteApi(url, secret);
        JsonNode answer = api.post(
                "/api/imports?dryRun=%s&dateOrder=%s&columns=%s&encoding=%s&publishPending=%s%s"
                        .formatted(
                                dryRun,
                                URLEncoder.encode(dateOrder, UTF_8),
                                URLEncoder.encode(columns, UTF_8),
                                URLEncoder.encode(encoding, UTF_8),
                                publishPending,
                                verifyRequested ? "&verifyRequested=true" : ""),
                requireNonNull(file));
        JsonNode job = dryRun ? answer : follow(api, answer);
        print(dryRun ? answer : job.path("report"));
        if (job.path("status").asText().equals("FAILED")) {
            throw new CommandFailed("The import was cut short; run it again to finish it");
        }
    }

    /** The bar is drawn again only when it has moved, so that a log of it stays short. */
    private JsonNode follow(RemoteApi api, JsonNode started) {
        PrintWriter terminal = requireNonNull(spec).commandLine().getErr();
        JsonNode job = started;
        int shown = -1;
        while (job.path("status").asText().equals("RUNNING")) {
            LockSupport.parkNanos(POLL_EVERY.toNanos());
            job = api.get("/api/imports/" + started.path("id").asText());
            int total = job.at("/progress/total").asInt();
            int percent =
                    total == 0 ? 100 : (int) (100L * job.at("/progress/done").asInt() / total);
            if (percent != shown) {
                int filled = percent * BAR_WIDTH / 100;
                terminal.format("\r[%s%s] %3d%%", "#".repeat(filled), "-".repeat(BAR_WIDTH - filled), percent)
                        .flush();
                shown = percent;
            }
        }
        terminal.println();
        return job;
    }

    private void print(JsonNode report) {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        for (JsonNode problem : report.path("problems")) {
            out.format(
                    "Row %s: %s (%s)%n",
                    problem.path("row"),
                    plain(problem.path("message")),
                    problem.path("code").asText());
        }
        for (JsonNode omitted : report.path("omissions")) {
            out.format(
                    "Left out: %s (%s; first in rows %s)%n",
                    plain(omitted.path("message")), omitted.path("count"), list(omitted.path("rows")));
        }
        if (!report.path("ignoredColumns").isEmpty()) {
            out.println("Columns not read: " + list(report.path("ignoredColumns")));
        }
        if (report.path("photos").asInt() > 0) {
            out.format("Photos of reviews: %s%n", report.path("photos"));
        }
        if (report.path("pending").asInt() > 0) {
            out.format("New comments that wait for a moderator: %s%n", report.path("pending"));
        }
        if (report.path("publishable").asInt() > 0 && !publishPending) {
            out.format(
                    "Reviews that Judge.me showed without approval: %s; --publish-pending publishes them%n",
                    report.path("publishable"));
        }
        if (report.path("verifiable").asInt() > 0 && !verifyRequested) {
            out.format(
                    "Reviews that answered a request: %s; --verify-requested marks them as verified%n",
                    report.path("verifiable"));
        }
        if (report.path("updated").asInt() > 0) {
            out.format("Comments that take over a change from the file: %s%n", report.path("updated"));
        }
        out.format(
                "%s: %s %s products, %s images and %s comments; %s already here; %s problems%n",
                report.path("format").asText(),
                dryRun ? "would add" : "added",
                report.path("products"),
                report.path("images"),
                report.path("comments"),
                report.path("skipped"),
                report.path("problemCount"));
    }

    private static String list(JsonNode items) {
        return items.valueStream().map(ImportCommand::plain).collect(joining(", "));
    }

    /** Removes control characters, so that a file's text cannot send commands to the terminal. */
    private static String plain(JsonNode text) {
        return text.asText().replaceAll("\\p{Cc}", " ");
    }
}
