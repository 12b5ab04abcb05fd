package dev.vitrine.bootstrap;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.wiring.CoreSettings;
import dev.vitrine.application.wiring.OutboundPorts;
import dev.vitrine.application.wiring.Services;
import dev.vitrine.bootstrap.demo.SampleShopper;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.integration.exports.CsvExports;
import dev.vitrine.integration.http.HttpDownloader;
import dev.vitrine.integration.http.HttpWebhookSender;
import dev.vitrine.integration.jwt.JwtClaims;
import dev.vitrine.integration.jwt.JwtVerifier;
import dev.vitrine.media.pixels.PixelEngine;
import dev.vitrine.persistence.blob.DiskTempFiles;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.repository.SqlApiKeys;
import dev.vitrine.persistence.repository.SqlAudit;
import dev.vitrine.persistence.repository.SqlAuthorEmails;
import dev.vitrine.persistence.repository.SqlComments;
import dev.vitrine.persistence.repository.SqlDeliveries;
import dev.vitrine.persistence.repository.SqlFileLedger;
import dev.vitrine.persistence.repository.SqlImages;
import dev.vitrine.persistence.repository.SqlImportRecords;
import dev.vitrine.persistence.repository.SqlImports;
import dev.vitrine.persistence.repository.SqlJobs;
import dev.vitrine.persistence.repository.SqlPictures;
import dev.vitrine.persistence.repository.SqlPurchases;
import dev.vitrine.persistence.repository.SqlReports;
import dev.vitrine.persistence.repository.SqlSubjects;
import dev.vitrine.persistence.repository.SqlTombstones;
import dev.vitrine.persistence.repository.SqlUsage;
import dev.vitrine.persistence.repository.SqlVotes;
import dev.vitrine.persistence.repository.SqlWebhooks;
import dev.vitrine.persistence.repository.SubjectRevisions;
import dev.vitrine.persistence.retry.SqlIdempotency;
import dev.vitrine.rest.json.WebhookBodies;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The core, with the outbound adapters that the settings choose. */
public final class Core implements AutoCloseable {
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    private final HttpWebhookSender sender;
    private final OutboundPorts ports;
    private final Services services;

    public Core(
            Settings settings,
            Extensions extensions,
            Stores stores,
            String publicUrl,
            @Nullable SampleShopper shopper) {
        TokenVerifier shopTokens = verifierOf(settings.tokens());
        sender = new HttpWebhookSender(settings.webhookRules());
        ports = adapters(
                settings,
                stores,
                new MediaUrls(publicUrl),
                shopper == null ? shopTokens : shopper.beside(shopTokens),
                extensions.clock());
        services = new Services(
                ports,
                new CoreSettings(
                        publicUrl,
                        settings.tokens().admin(),
                        settings.images().limits(),
                        settings.comments(),
                        settings.maxImportBytes(),
                        settings.storage().auditLife(),
                        HEAP),
                extensions.abilities());
    }

    public UseCases useCases() {
        return services.useCases();
    }

    public OutboundPorts ports() {
        return ports;
    }

    public Services services() {
        return services;
    }

    @Override
    public void close() {
        services.close();
        sender.close();
    }

    private OutboundPorts adapters(
            Settings settings, Stores stores, MediaUrls urls, TokenVerifier tokens, Clock clock) {
        Database database = stores.database();
        var revisions = new SubjectRevisions(database);
        return new OutboundPorts(
                database,
                revisions,
                new SqlSubjects(database, revisions),
                new SqlImages(database),
                new SqlPictures(database),
                new SqlComments(database),
                new SqlVotes(database),
                new SqlReports(database),
                new SqlPurchases(database),
                new SqlAuthorEmails(database),
                new SqlTombstones(database),
                new SqlApiKeys(database),
                new SqlUsage(database),
                new SqlAudit(database),
                new SqlImports(database),
                new SqlImportRecords(database),
                new SqlIdempotency(database),
                new SqlWebhooks(database),
                new SqlDeliveries(database),
                new WebhookBodies(urls),
                sender,
                new SqlJobs(database),
                new SqlFileLedger(database),
                stores.blobs(),
                new DiskTempFiles(stores.tempFolder()),
                new PixelEngine(new ConfiguredCodecs(settings.images().engine(), HEAP / 9)),
                new HttpDownloader(
                        settings.images().downloadRules(), settings.images().downloadTimeout()),
                new CsvExports(urls),
                tokens,
                task -> new Thread(task, "background work").start(),
                clock);
    }

    /** With neither a secret nor a key set, every token is refused. */
    private static TokenVerifier verifierOf(Settings.Tokens tokens) {
        var claims = new JwtClaims(tokens.issuer(), tokens.audience(), tokens.rolesClaim(), tokens.nameClaim());
        if (tokens.jwtSecret() != null) {
            return JwtVerifier.withSecret(tokens.jwtSecret(), claims);
        }
        return tokens.jwksUrl() != null ? JwtVerifier.withKeySet(tokens.jwksUrl(), claims) : token -> Optional.empty();
    }
}
