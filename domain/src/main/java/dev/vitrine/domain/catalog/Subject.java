package dev.vitrine.domain.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Revisions;
import dev.vitrine.domain.value.TextRule;
import java.time.Instant;

/**
 * A product or an article. "Subject" is the word for either: something that comments are about. Vitrine keeps only what
 * it needs to hold its images and comments.
 */
public record Subject(
        SubjectId id,
        Handle handle,
        String title,
        PublicationStatus status,
        Instant createdAt,
        Instant updatedAt,
        Tally tally,
        int revision,
        ShopIds shopIds)
        implements Resource {
    public static final Order<Subject> OLDEST_FIRST =
            new Order<>("subjects", subject -> subject.id().value());

    private static final TextRule TITLE = new TextRule("title", 255);

    public static Subject create(NewSubject input, Instant now) {
        return Violations.check(violations -> {
            String title = TITLE.required(input.title(), violations);
            Handle handle = input.handle() == null
                    ? Handle.fromTitle(title, input.kind())
                    : Handle.given(input.handle(), violations);
            PublicationStatus status = requireNonNullElse(input.status(), PublicationStatus.PUBLISHED);
            return new Subject(
                    input.kind().newId(now),
                    handle,
                    title,
                    status,
                    now,
                    now,
                    Tally.ZERO,
                    Revisions.FIRST,
                    ShopIds.NONE.revise(input.shopIds(), violations));
        });
    }

    /**
     * A new title does not change the handle, since the shop's URLs depend on it. If nothing changes, this returns the
     * same subject.
     */
    public Subject edit(SubjectEdit edit, Instant now) {
        Revisions.require(edit.expectedRevision(), revision, id, "expectedRevision");
        return Violations.check(violations -> {
            String newTitle = TITLE.required(edit.title().applyTo(title), violations);
            Handle newHandle = Handle.given(edit.handle().applyTo(handle.value()), violations);
            PublicationStatus newStatus = edit.status().applyTo(status);
            if (newStatus == null) {
                violations.add(Reason.BLANK.at("status"));
            }
            ShopIds newIds = shopIds.revise(edit.shopIds(), violations);
            boolean same =
                    newIds.equals(shopIds) && newHandle.equals(handle) && newTitle.equals(title) && newStatus == status;
            return same
                    ? this
                    : new Subject(
                                    id,
                                    newHandle,
                                    newTitle,
                                    requireNonNullElse(newStatus, status),
                                    createdAt,
                                    updatedAt,
                                    tally,
                                    revision + 1,
                                    newIds)
                            .touch(now);
        });
    }

    /** Always moves {@code updatedAt} forward, even within one millisecond or on a server whose clock is behind. */
    public Subject touch(Instant now) {
        return new Subject(
                id,
                handle,
                title,
                status,
                createdAt,
                now.isAfter(updatedAt) ? now : updatedAt.plusMillis(1),
                tally,
                revision,
                shopIds);
    }

    public Subject withHandle(Handle other) {
        return new Subject(id, other, title, status, createdAt, updatedAt, tally, revision, shopIds);
    }

    public SubjectKind kind() {
        return id.kind();
    }

    @Override
    public Ability toRead() {
        return kind().toRead();
    }

    @Deprecated
    public Subject(
            SubjectId id,
            Handle handle,
            String title,
            PublicationStatus status,
            Instant createdAt,
            Instant updatedAt,
            Tally tally) {
        this(id, handle, title, status, createdAt, updatedAt, tally, Revisions.FIRST, ShopIds.NONE);
    }
}
