package dev.vitrine.application.memory;

import static org.mockito.Mockito.spy;

import dev.vitrine.application.service.job.JobRunner;
import dev.vitrine.application.spi.Downloader;
import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.application.wiring.CoreSettings;
import dev.vitrine.application.wiring.OutboundPorts;
import dev.vitrine.application.wiring.Services;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.comment.CommentLimits;
import dev.vitrine.domain.image.ImageLimits;
import dev.vitrine.domain.policy.StandardAbilities;
import dev.vitrine.domain.throttle.Throttle;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/** The real services over in-memory repositories, with a clock that stands still until it is moved. */
public final class MemoryShop {
    public final MemoryFiles files = new MemoryFiles();
    public final Downloader downloader = spy(new MemoryDownloader());
    public final MemoryExports exports = spy(new MemoryExports(files));
    public final WebhookSender sender = spy(new MemorySender());
    public final MemoryDatabase database;
    public final OutboundPorts ports;
    public final Services services;
    private final boolean holdComments;
    private volatile Instant now = Instant.parse("2026-05-01T12:00:00Z");

    /** Background tasks run on threads of their own, as the port demands. */
    public MemoryShop(boolean holdComments) {
        var tables = new MemoryTables();
        database = tables.database;
        var imports = new MemoryImports(database);
        InstantSource time = () -> now;
        ports = new OutboundPorts(
                database,
                database,
                new MemorySubjects(tables),
                new MemoryImages(tables),
                new MemoryImages(tables),
                new MemoryComments(tables),
                new MemoryVotes(tables),
                new MemoryReports(tables),
                new MemoryPurchases(database),
                new MemoryAuthorEmails(database),
                imports,
                new MemoryApiKeys(database),
                new MemoryUsage(database),
                new MemoryAudit(tables),
                imports,
                new MemoryImportRecords(tables),
                new MemoryIdempotency(database),
                new MemoryWebhooks(database),
                new MemoryDeliveries(database),
                (type, timestamp, data, version) ->
                        type.wireName() + " " + data.getClass().getSimpleName(),
                sender,
                new MemoryJobs(database),
                new MemoryLedger(database),
                files,
                files,
                files,
                downloader,
                exports,
                MemoryShop::verify,
                task -> new Thread(task).start(),
                time.withZone(ZoneOffset.UTC));
        this.holdComments = holdComments;
        services = anotherServer();
    }

    /** More services over the same storage. */
    public Services anotherServer() {
        Duration editWindow = Duration.ofHours(1);
        return new Services(
                ports,
                new CoreSettings(
                        "",
                        new Token("admin"),
                        new ImageLimits(3, 100, 20_000_000, Throttle.imagesPerUtcDay(5)),
                        new CommentLimits(holdComments, Throttle.commentsPerMinute(4), editWindow, "Pottery", 2, true),
                        100,
                        Duration.ofDays(400),
                        32 << 20),
                new StandardAbilities(editWindow));
    }

    /** Runs the jobs that are due, on this thread. */
    public void runDueJobs() {
        runDueJobsOn(services);
    }

    public void runDueJobsOn(Services server) {
        new JobRunner(ports.jobs(), database, server.jobHandlers(), Runnable::run, ports.clock()).poll();
    }

    public Instant now() {
        return now;
    }

    public void skip(Duration time) {
        now = now.plus(time);
    }

    /** A token is its user's id, unless it starts with {@code forged}. */
    private static Optional<Actor> verify(Token token) {
        return token.secret().startsWith("forged")
                ? Optional.empty()
                : Actor.vouchedFor(token.secret(), null, null, List.of());
    }
}
