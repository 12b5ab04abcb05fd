package dev.vitrine.application.service.webhook;

import dev.vitrine.application.comment.CommentView;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.application.spi.ImportRepository;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.application.webhook.WebhookData;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.event.CommentEvent;
import dev.vitrine.domain.event.Event;
import dev.vitrine.domain.event.ImageEvent;
import dev.vitrine.domain.event.SubjectEvent;
import dev.vitrine.domain.event.SubjectEvent.RatingChanged;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.policy.Scope;
import java.util.List;

/** Reads the object that an event is about, as it is at the end of the write and as a receiver may see it. */
public final class WebhookContents {
    private final SubjectRepository subjects;
    private final ImageRepository images;
    private final CommentRepository comments;
    private final ImportRepository imports;
    private final String shopName;

    public WebhookContents(
            SubjectRepository subjects,
            ImageRepository images,
            CommentRepository comments,
            ImportRepository imports,
            String shopName) {
        this.subjects = subjects;
        this.images = images;
        this.comments = comments;
        this.imports = imports;
        this.shopName = shopName;
    }

    WebhookData of(Event event) {
        if (event instanceof SubjectEvent about) {
            Subject subject = event instanceof RatingChanged
                    ? subjects.find(about.subject().id()).orElseThrow()
                    : about.subject();
            return new WebhookData.OfSubject(subject, images.galleryOf(subject).placed());
        }
        if (event instanceof ImageEvent about) {
            return new WebhookData.OfImage(about.image());
        }
        if (event instanceof CommentEvent about) {
            return of(comments.find(about.comment().id()).orElse(about.comment()));
        }
        ImportJob job = imports.find(new ImportId(event.changedId().value()))
                .orElseThrow()
                .job();
        return new WebhookData.OfImport(new ImportJob(
                job.id(), job.status(), job.progress(), job.report().withProblems(List.of())));
    }

    private WebhookData of(Comment comment) {
        int replyCount = comments.countsOf(
                        List.of(comment.replies()), CommentSelection.of(Scope.PUBLIC, CommentFilter.NONE))
                .getOrDefault(comment.id().value(), 0);
        return new WebhookData.OfComment(CommentView.of(comment, shopName, false, comment.details()), replyCount);
    }
}
