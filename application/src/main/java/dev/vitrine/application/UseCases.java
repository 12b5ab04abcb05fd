package dev.vitrine.application;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.audit.AuditLog;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.call.Revision;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.imports.Imports;

/** Every use-case port. Both APIs are handed the same instance. */
public record UseCases(
        Access access,
        Intake intake,
        Revision revision,
        ApiKeys apiKeys,
        Catalog catalog,
        ProductImages images,
        Media media,
        Comments comments,
        AuditLog auditLog,
        Imports imports) {}
