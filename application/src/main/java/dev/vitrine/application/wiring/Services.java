package dev.vitrine.application.wiring;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.access.Access;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.application.service.access.AccessService;
import dev.vitrine.application.service.access.ApiKeyService;
import dev.vitrine.application.service.access.IntakeService;
import dev.vitrine.application.service.access.PurchaseTokens;
import dev.vitrine.application.service.audit.AuditRecorder;
import dev.vitrine.application.service.audit.AuditService;
import dev.vitrine.application.service.catalog.CatalogService;
import dev.vitrine.application.service.catalog.StructuredDataService;
import dev.vitrine.application.service.catalog.SubjectChanges;
import dev.vitrine.application.service.catalog.SubjectDeletion;
import dev.vitrine.application.service.image.AddImage;
import dev.vitrine.application.service.image.AddImportedImage;
import dev.vitrine.application.service.image.Galleries;
import dev.vitrine.application.service.image.MediaService;
import dev.vitrine.application.service.image.PictureRepair;
import dev.vitrine.application.service.image.ProductImageService;
import dev.vitrine.application.service.imports.CommentExport;
import dev.vitrine.application.service.imports.FindOrCreateProduct;
import dev.vitrine.application.service.imports.ImportRunner;
import dev.vitrine.application.service.imports.ImportService;
import dev.vitrine.application.service.imports.ProductImport;
import dev.vitrine.application.service.job.JobHandler;
import dev.vitrine.application.service.job.JobRunner;
import dev.vitrine.application.service.job.Sweeper;
import dev.vitrine.application.service.person.EmailRecorder;
import dev.vitrine.application.service.picture.ImageRenderer;
import dev.vitrine.application.service.picture.PictureSource;
import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.service.picture.Renditions;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.EventHandler;
import dev.vitrine.application.service.runner.IdempotentWrites;
import dev.vitrine.application.service.runner.MemoryBudget;
import dev.vitrine.application.service.runner.OutcomeRules;
import dev.vitrine.application.service.runner.ThrottleCounter;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.service.webhook.DeliveryRecorder;
import dev.vitrine.application.service.webhook.SendDelivery;
import dev.vitrine.application.service.webhook.WebhookContents;
import dev.vitrine.application.service.webhook.WebhookService;
import dev.vitrine.application.spi.Job;
import dev.vitrine.domain.policy.Abilities;
import dev.vitrine.domain.shop.Shop;
import java.util.List;

/** The services, joined to each other and to the outbound ports. The server and the core's own tests both use this. */
public final class Services implements AutoCloseable {
    private final OutboundPorts ports;
    private final CoreSettings settings;
    private final Authorizer authorizer;
    private final UseCaseRunner runner;
    private final ImageRenderer renderer;
    private final PictureStore pictures;
    private final Renditions renditions;
    private final ImportRunner importRunner;
    private final JobRunner jobRunner;
    private final CommentServices comments;
    private final UseCases useCases;

    public Services(OutboundPorts ports, CoreSettings settings, Abilities abilities) {
        this.ports = ports;
        this.settings = settings;
        authorizer = new Authorizer(abilities, ports.clock());
        runner = new UseCaseRunner(
                authorizer,
                ports.transactions(),
                new IdempotentWrites(
                        ports.idempotency(),
                        new OutcomeRules(authorizer, ports.subjects(), ports.comments(), ports.deliveries()),
                        ports.transactions(),
                        ports.clock()),
                eventHandlers(),
                ports.clock());
        renderer = new ImageRenderer(ports.engine(), new MemoryBudget(settings.memory() / 2));
        pictures = new PictureStore(
                renderer, settings.images(), ports.blobs(), ports.ledger(), ports.transactions(), ports.clock());
        renditions = new Renditions(ports.blobs(), ports.tempFiles(), renderer, ports.pictures());
        importRunner = new ImportRunner(
                runner, ports.transactions(), ports.imports(), ports.tombstones(), ports.jobs(), ports.background());
        comments = new CommentServices(
                ports, settings, runner, authorizer, pictures, sources(), new MemoryBudget(settings.memory()));
        jobRunner = new JobRunner(ports.jobs(), ports.transactions(), jobHandlers(), ports.background(), ports.clock());
        useCases = new UseCases(
                access(),
                intake(),
                ports.revision(),
                new ApiKeyService(runner, authorizer, ports.transactions(), ports.keys()),
                catalog(),
                images(),
                media(),
                comments.comments(),
                new AuditService(runner, ports.audit()),
                imports(),
                new WebhookService(
                        runner, authorizer, ports.transactions(), ports.webhooks(), ports.deliveries(), ports.jobs()),
                comments.photos(),
                comments.purchases(),
                comments.people(),
                new StructuredDataService(comments.comments(), images(), new MediaUrls(settings.publicUrl())),
                () -> Shop.named(settings.comments().shopName()));
    }

    public UseCases useCases() {
        return useCases;
    }

    public JobRunner jobRunner() {
        return jobRunner;
    }

    /** Makes sure that the sweep is queued. It then repeats by itself. */
    public void scheduleSweep() {
        ports.transactions()
                .execute(() -> ports.jobs()
                        .schedule(
                                Job.of(Job.Kind.SWEEP, ""),
                                ports.clock().instant().plusSeconds(10)));
    }

    public Sweeper sweeper() {
        return new Sweeper(
                pictures,
                ports.imports(),
                ports.usage(),
                ports.idempotency(),
                ports.deliveries(),
                ports.audit(),
                settings.auditLife(),
                ports.transactions(),
                ports.clock());
    }

    public List<JobHandler> jobHandlers() {
        return List.of(
                sweeper(),
                pictureRepair(),
                subjectDeletion(),
                comments.erasure(),
                importRunner,
                new SendDelivery(
                        ports.webhooks(), ports.deliveries(), ports.jobs(), ports.webhookSender(), ports.clock()));
    }

    private JobHandler pictureRepair() {
        return new PictureRepair(runner, ports.subjects(), ports.images(), ports.blobs(), renditions, renderer);
    }

    @Override
    public void close() {
        importRunner.close();
        jobRunner.close();
    }

    private List<EventHandler> eventHandlers() {
        return List.of(
                new AuditRecorder(ports.audit()),
                new EmailRecorder(ports.authorEmails()),
                new DeliveryRecorder(
                        ports.webhooks(),
                        ports.deliveries(),
                        ports.jobs(),
                        ports.webhookFormat(),
                        new WebhookContents(
                                ports.subjects(),
                                ports.images(),
                                ports.comments(),
                                ports.imports(),
                                settings.comments().shopName())));
    }

    private Access access() {
        return new AccessService(
                authorizer,
                settings.adminToken(),
                ports.keys(),
                new PurchaseTokens(ports.purchases(), ports.clock()),
                ports.tokens());
    }

    private Intake intake() {
        return new IntakeService(
                authorizer,
                settings.images(),
                new MemoryBudget(settings.memory() / 4),
                new MemoryBudget(settings.memory() / 4));
    }

    private SubjectDeletion subjectDeletion() {
        return new SubjectDeletion(runner, ports.subjects(), pictures, ports.jobs());
    }

    private Catalog catalog() {
        return new CatalogService(
                runner,
                authorizer,
                ports.subjects(),
                new SubjectChanges(authorizer, ports.subjects(), ports.transactions(), subjectDeletion()));
    }

    private ProductImages images() {
        return new ProductImageService(runner, authorizer, ports.images(), galleries(), pictures, addImage());
    }

    private AddImage addImage() {
        return new AddImage(
                runner,
                galleries(),
                ports.images(),
                sources(),
                pictures,
                new ThrottleCounter(settings.images().daily(), ports.usage()));
    }

    private Galleries galleries() {
        return new Galleries(authorizer, ports.subjects(), ports.images());
    }

    private PictureSource.Loader sources() {
        return new PictureSource.Loader(ports.downloader(), ports.tempFiles(), settings.images());
    }

    private Media media() {
        return new MediaService(
                runner,
                authorizer,
                ports.images(),
                ports.pictures(),
                ports.comments(),
                renditions,
                renderer,
                ports.revision(),
                new MediaUrls(settings.publicUrl()));
    }

    private Imports imports() {
        var addImportedImage =
                new AddImportedImage(runner, galleries(), ports.images(), sources(), pictures, addImage());
        return new ImportService(
                runner,
                ports.tempFiles(),
                ports.exports(),
                settings.maxImportBytes(),
                importRunner,
                new ProductImport(
                        new FindOrCreateProduct(catalog(), ports.clock()),
                        ports.images(),
                        addImportedImage,
                        sources(),
                        ports.background()),
                comments.commentImport(subjectDeletion()),
                new CommentExport(authorizer, ports.comments(), ports.exports(), settings.publicUrl()));
    }
}
