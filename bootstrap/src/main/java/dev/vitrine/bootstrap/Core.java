package dev.vitrine.bootstrap;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.access.service.AccessService;
import dev.vitrine.application.access.service.ApiKeyService;
import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.application.audit.service.AuditService;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.service.IntakeService;
import dev.vitrine.application.call.service.MemoryBudget;
import dev.vitrine.application.call.service.Quota;
import dev.vitrine.application.catalog.service.CatalogService;
import dev.vitrine.application.comment.service.CommentService;
import dev.vitrine.application.comment.service.Discussions;
import dev.vitrine.application.comment.service.WriteComment;
import dev.vitrine.application.image.service.AddImage;
import dev.vitrine.application.image.service.Darkroom;
import dev.vitrine.application.image.service.Galleries;
import dev.vitrine.application.image.service.ImageFiles;
import dev.vitrine.application.image.service.ImportImage;
import dev.vitrine.application.image.service.KnownImages;
import dev.vitrine.application.image.service.MediaService;
import dev.vitrine.application.image.service.PictureRepair;
import dev.vitrine.application.image.service.ProductImageService;
import dev.vitrine.application.image.service.Renditions;
import dev.vitrine.application.imports.service.CommentExport;
import dev.vitrine.application.imports.service.CommentImport;
import dev.vitrine.application.imports.service.ImportService;
import dev.vitrine.application.imports.service.Jobs;
import dev.vitrine.application.imports.service.ProductImport;
import dev.vitrine.application.job.service.JobRunner;
import dev.vitrine.application.upkeep.service.Sweeper;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.image.ImageLimits;
import dev.vitrine.integration.exports.CsvExports;
import dev.vitrine.integration.http.HttpDownloader;
import dev.vitrine.integration.jwt.JwtClaims;
import dev.vitrine.integration.jwt.JwtVerifier;
import dev.vitrine.media.pixels.PixelEngine;
import dev.vitrine.persistence.access.SqlApiKeys;
import dev.vitrine.persistence.access.SqlUsage;
import dev.vitrine.persistence.audit.SqlAudit;
import dev.vitrine.persistence.blob.DiskScratch;
import dev.vitrine.persistence.catalog.SqlSubjects;
import dev.vitrine.persistence.comment.SqlComments;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.image.SqlImages;
import dev.vitrine.persistence.image.SqlLooseMedia;
import dev.vitrine.persistence.imports.SqlImports;
import dev.vitrine.persistence.job.SqlJobs;
import java.time.Clock;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The services, wired to their outbound adapters. */
public final class Core implements AutoCloseable {
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    private final UseCases useCases;
    private final Sweeper sweeper;
    private final Jobs jobs;
    private final BooleanSupplier pictureChecks;

    public Core(Settings settings, Extensions extensions, Stores stores, String publicUrl) {
        Database database = stores.database();
        Clock clock = extensions.clock();
        ImageLimits limits = settings.images().limits();

        var subjects = new SqlSubjects(database);
        var images = new SqlImages(database);
        var comments = new SqlComments(database);
        var keys = new SqlApiKeys(database);
        var usage = new SqlUsage(database);
        var audit = new SqlAudit(database);
        var scratch = new DiskScratch(stores.scratchFolder());
        var csv = new CsvExports();
        var downloader = new HttpDownloader(
                settings.images().downloadRules(), settings.images().downloadTimeout());

        var guard = new Guard(extensions.abilities(), clock);
        var frame = new Frame(guard, database, audit, clock);
        var files = new ImageFiles(stores.blobs(), new SqlLooseMedia(database), database, clock);
        var darkroom = new Darkroom(
                new PixelEngine(new ChosenCodecs(settings.images().engine(), HEAP / 9)), new MemoryBudget(HEAP / 2));
        var galleries = new Galleries(guard, subjects, images);
        var addImage = new AddImage(
                frame, galleries, files, darkroom, downloader, scratch, new Quota(limits.daily(), usage), limits);
        var renditions = new Renditions(stores.blobs(), scratch, darkroom, images);
        var catalog = new CatalogService(frame, guard, subjects, images, files);
        var discussions = new Discussions(guard, subjects, comments);
        var writeComment = new WriteComment(
                frame,
                guard,
                discussions,
                settings.comments().throttle(),
                usage,
                settings.comments().hold());
        var productImport = new ProductImport(
                catalog,
                images,
                new ImportImage(
                        addImage, downloader, limits, new KnownImages(database, subjects, images, stores.blobs())),
                clock);
        var commentImport = new CommentImport(frame, guard, database, subjects, comments, discussions);
        var export = new CommentExport(guard, comments, csv, publicUrl);

        jobs = new Jobs(frame, database, new SqlImports(database));
        sweeper = new Sweeper(files, scratch, usage, audit, settings.storage().auditLife(), database, clock);
        var runner = new JobRunner(new SqlJobs(database), database, clock);
        var pictureRepair = new PictureRepair(frame, subjects, images, stores.blobs(), renditions, darkroom);
        pictureChecks = () -> runner.runNext(pictureRepair);
        useCases = new UseCases(
                new AccessService(guard, settings.tokens().admin(), keys, verifierOf(settings.tokens())),
                new IntakeService(guard, limits, new MemoryBudget(HEAP / 4), new MemoryBudget(HEAP / 4)),
                database::revision,
                new ApiKeyService(frame, guard, keys),
                catalog,
                new ProductImageService(frame, guard, images, galleries, files, addImage),
                new MediaService(frame, guard, images, renditions, darkroom, database::revision, publicUrl),
                new CommentService(
                        frame,
                        guard,
                        comments,
                        discussions,
                        writeComment,
                        settings.comments().shopName()),
                new AuditService(frame, audit),
                new ImportService(
                        frame, scratch, csv, settings.maxImportBytes(), jobs, productImport, commentImport, export));
    }

    /** With neither a secret nor a key set, every token is refused. */
    private static TokenVerifier verifierOf(Settings.Tokens tokens) {
        var claims = new JwtClaims(tokens.issuer(), tokens.audience(), tokens.rolesClaim(), tokens.nameClaim());
        if (tokens.jwtSecret() != null) {
            return JwtVerifier.withSecret(tokens.jwtSecret(), claims);
        }
        return tokens.jwksUrl() != null ? JwtVerifier.withKeySet(tokens.jwksUrl(), claims) : token -> Optional.empty();
    }

    public UseCases useCases() {
        return useCases;
    }

    /** Checks one stored picture; false if none is due. */
    boolean checkNextPicture() {
        return pictureChecks.getAsBoolean();
    }

    public Sweeper sweeper() {
        return sweeper;
    }

    @Override
    public void close() {
        jobs.close();
    }
}
