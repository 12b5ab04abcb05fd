package dev.vitrine.application.wiring;

import dev.vitrine.application.access.spi.ApiKeyRepository;
import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.application.call.Revision;
import dev.vitrine.application.call.spi.IdempotencyRepository;
import dev.vitrine.application.call.spi.TempFiles;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.call.spi.UsageRepository;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.application.imports.spi.ExportFiles;
import dev.vitrine.application.imports.spi.ImportRepository;
import dev.vitrine.application.job.spi.JobQueue;
import dev.vitrine.application.picture.spi.BlobStore;
import dev.vitrine.application.picture.spi.Downloader;
import dev.vitrine.application.picture.spi.FileLedger;
import dev.vitrine.application.picture.spi.ImageEngine;
import dev.vitrine.application.picture.spi.PictureRepository;
import dev.vitrine.application.webhook.WebhookFormat;
import dev.vitrine.application.webhook.spi.DeliveryRepository;
import dev.vitrine.application.webhook.spi.WebhookRepository;
import dev.vitrine.application.webhook.spi.WebhookSender;
import java.time.Clock;
import java.util.concurrent.Executor;

/** Everything that the core needs from the world. */
public record OutboundPorts(
        Transactions transactions,
        Revision revision,
        SubjectRepository subjects,
        ImageRepository images,
        PictureRepository pictures,
        CommentRepository comments,
        ApiKeyRepository keys,
        UsageRepository usage,
        AuditRepository audit,
        ImportRepository imports,
        IdempotencyRepository idempotency,
        WebhookRepository webhooks,
        DeliveryRepository deliveries,
        WebhookFormat webhookFormat,
        WebhookSender webhookSender,
        JobQueue jobs,
        FileLedger ledger,
        BlobStore blobs,
        TempFiles tempFiles,
        ImageEngine engine,
        Downloader downloader,
        ExportFiles exports,
        TokenVerifier tokens,
        Executor background,
        Clock clock) {}
