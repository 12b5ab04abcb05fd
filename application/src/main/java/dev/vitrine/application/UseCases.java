package dev.vitrine.application;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.audit.AuditLog;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.call.Revision;
import dev.vitrine.application.catalog.Catalog;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Photos;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.application.person.People;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.seo.StructuredData;
import dev.vitrine.application.shop.Shops;
import dev.vitrine.application.webhook.Webhooks;
import java.lang.reflect.Proxy;

/** All the use-case ports. Both APIs get the same instance. */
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
        Imports imports,
        Webhooks webhooks,
        Photos photos,
        Purchases purchases,
        People people,
        StructuredData structuredData,
        Shops shops) {

    private static <T> T absent(Class<T> port) {
        return port.cast(
                Proxy.newProxyInstance(port.getClassLoader(), new Class<?>[] {port}, (proxy, method, arguments) -> {
                    throw new IllegalStateException("These use cases were made without " + port.getSimpleName());
                }));
    }

    /** The ports that this constructor does not take throw when they are used. */
    @Deprecated
    public UseCases(
            Access access,
            Intake intake,
            Revision revision,
            ApiKeys apiKeys,
            Catalog catalog,
            ProductImages images,
            Media media,
            Comments comments,
            AuditLog auditLog,
            Imports imports) {
        this(
                access,
                intake,
                revision,
                apiKeys,
                catalog,
                images,
                media,
                comments,
                auditLog,
                imports,
                absent(Webhooks.class),
                absent(Photos.class),
                absent(Purchases.class),
                absent(People.class),
                absent(StructuredData.class));
    }

    /** {@link #shops} throws when it is used. */
    @Deprecated
    public UseCases(
            Access access,
            Intake intake,
            Revision revision,
            ApiKeys apiKeys,
            Catalog catalog,
            ProductImages images,
            Media media,
            Comments comments,
            AuditLog auditLog,
            Imports imports,
            Webhooks webhooks,
            Photos photos,
            Purchases purchases,
            People people,
            StructuredData structuredData) {
        this(
                access,
                intake,
                revision,
                apiKeys,
                catalog,
                images,
                media,
                comments,
                auditLog,
                imports,
                webhooks,
                photos,
                purchases,
                people,
                structuredData,
                absent(Shops.class));
    }
}
