package dev.vitrine.graphql.resolver;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKey;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.policy.Verdict;
import dev.vitrine.graphql.schema.Loader;
import java.util.Arrays;
import java.util.List;

/** The batched reads behind nested fields: each costs one query for a whole level of the response. */
final class Loaders {
    /** A hundred pages of the usual size. */
    private static final int COMMENTS_AT_ONCE = 2000;

    final Loader<SubjectId, Subject> subjects;
    final Loader<ImageId, ProductImage> images;

    final Loader<CommentId, Comment> comments;
    final Loader<Subject, String> structuredData;
    final Loader<Comment, Comments.Reactions> reactions;
    final Loader<Subject, Comments.OwnReview> ownReviews;
    final Loader<Comment, Verdict> canReport;
    private final UseCases useCases;

    Loaders(UseCases useCases) {
        this.useCases = useCases;
        comments = Loader.byId("comments", useCases.comments()::findAll);
        reactions = new Loader<>(
                "reactions",
                COMMENTS_AT_ONCE,
                (caller, some, errors) -> useCases.comments()
                        .reactions(caller, some, errors)
                        .map(found -> comment -> found.get(comment.id())));
        canReport = new Loader<>(
                "can report",
                COMMENTS_AT_ONCE,
                (caller, some, errors) -> useCases.comments()
                        .canReport(caller, some, errors)
                        .map(found -> comment -> found.get(comment.id())));
        ownReviews = new Loader<>(
                "own reviews",
                PageRequest.MAX_SIZE,
                (caller, products, errors) -> useCases.comments()
                        .ownReviews(caller, products, errors)
                        .map(found -> product -> found.get(product.id())));
        structuredData = new Loader<>(
                "structured data",
                PageRequest.MAX_SIZE,
                (caller, products, errors) -> useCases.structuredData()
                        .of(caller, products, errors)
                        .map(found -> product -> found.get(product.id())));
        subjects = Loader.byId("subjects", useCases.catalog()::findAll);
        images = Loader.byId("images", useCases.images()::findAll);
    }

    Loader<SubjectKey, Subject> byKey(SubjectKind kind) {
        return new Loader<>(
                kind.name(),
                PageRequest.MAX_SIZE,
                (caller, keys, errors) -> useCases.catalog()
                        .findByKeys(caller, kind, keys, errors)
                        .map(found -> found::get));
    }

    Loader<Subject, List<ProductImage>> galleries(int first) {
        return new Loader<>(
                "galleries " + first,
                PageRequest.MAX_SIZE,
                (caller, products, errors) -> useCases.images()
                        .galleries(caller, products, first, errors)
                        .map(found -> product -> found.get(product.id())));
    }

    /** Fields that ask for the same page in the same order share a batch. */
    Loader<CommentThread, Page<Comment>> threads(CommentFilter filter, CommentSort sort, PageRequest page) {
        return new Loader<>(
                "threads " + sort + " " + page + " "
                        + Arrays.asList(
                                filter.stars(),
                                filter.kind(),
                                filter.withPhotos(),
                                filter.verified(),
                                filter.search() == null)
                        + filter.search(),
                Math.max(1, COMMENTS_AT_ONCE / Math.max(1, requireNonNullElse(page.first(), PageRequest.DEFAULT_SIZE))),
                (caller, threads, errors) -> useCases.comments()
                        .threads(caller, threads, filter, sort, page, errors)
                        .map(found -> found::get));
    }
}
