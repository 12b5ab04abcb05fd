package dev.vitrine.integration.exports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.integration.csv.Cells;
import dev.vitrine.integration.csv.Dates;
import dev.vitrine.integration.csv.Formulas;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Vitrine's own comment export. Text is not trimmed or converted, so exporting and importing changes nothing. */
final class OwnCommentCsv {
    static final String EDITED = "edited_at";
    static final List<String> HEADER = List.of(
            "id",
            "parent_id",
            "subject_type",
            "subject_handle",
            "status",
            "rating",
            "title",
            "body",
            "author_id",
            "author_name",
            "author_email",
            "score",
            "created_at",
            EDITED,
            "hidden",
            "author_staff",
            "verified",
            "incentivized",
            "rejection_reason",
            "photo_urls",
            "private_photos");

    private OwnCommentCsv() {}

    /** Public photos are listed. The others are only counted, since their URLs need a token that an import does not have. */
    static List<String> write(Comment comment, MediaUrls urls) {
        Optional<Author> author = Optional.ofNullable(comment.author());
        CommentId parentId = comment.thread().parentId();
        Remark remark = comment.remark();
        return Stream.of(
                        comment.id().value(),
                        parentId == null ? null : parentId.value(),
                        comment.subject().kind(),
                        comment.subject().handle().value(),
                        comment.status(),
                        remark.rating() == null ? null : remark.rating().stars(),
                        remark.title(),
                        remark.body(),
                        author.map(Author::id).orElse(null),
                        author.map(Author::name).orElse(null),
                        author.map(Author::email).orElse(null),
                        comment.score(),
                        Timestamps.format(comment.createdAt()),
                        comment.editedAt() == null ? null : Timestamps.format(comment.editedAt()),
                        comment.hiddenPlaceholder(),
                        author.map(Author::staff).orElse(false),
                        comment.details().verified(),
                        comment.details().incentivized(),
                        comment.details().rejectionReason(),
                        comment.photos().stream()
                                .filter(CommentPhoto::isPublic)
                                .map(photo -> urls.url(photo.photo().stored(), Variant.LARGEST))
                                .collect(joining(" ")),
                        comment.photos().stream()
                                .filter(photo -> !photo.isPublic())
                                .count())
                .map(value -> value == null ? "" : Formulas.guard(value.toString()))
                .toList();
    }

    static CommentEntry read(Cells cells, Dates dates, ExportFile.Listener listener) {
        listener.omitted(
                cells.row().number(),
                Omission.PRIVATE_PHOTOS,
                requireNonNullElse(cells.number("private_photos"), 0.0).intValue());
        var id = new CommentId(cells.required("id"));
        if (id.value().equals(CommentId.PREFIX)) {
            throw Reason.WRONG_TYPE.at("id", "comment id").refusal();
        }
        String parentId = cells.text("parent_id");
        UnaryOperator<String> exact = column -> Formulas.unguardThroughout(cells.exact(column));
        var original = new CommentEntry.Original(
                id,
                parentId == null ? null : new CommentId(parentId),
                Actor.claim(exact.apply("author_id")),
                requireNonNullElse(cells.number("score"), 0.0).intValue(),
                cells.date(EDITED, dates),
                cells.answer("hidden").orElse(false),
                cells.answer("author_staff").orElse(false),
                cells.text("rejection_reason") == null
                        ? null
                        : cells.choice("rejection_reason", byName(RejectionReason.values()), RejectionReason.SPAM));
        return new CommentEntry(
                cells.row().number(),
                cells.choice("subject_type", byName(SubjectKind.values()), SubjectKind.PRODUCT),
                cells.required("subject_handle"),
                exact.apply("author_name"),
                exact.apply("author_email"),
                RemarkEdit.of(exact.apply("title"), exact.apply("body"), cells.number("rating")),
                cells.choice("status", byName(CommentStatus.values()), CommentStatus.PENDING),
                cells.date("created_at", dates),
                null,
                original,
                new CommentEntry.Details(
                        null,
                        null,
                        cells.answer("verified").orElse(false),
                        cells.answer("incentivized").orElse(false),
                        0,
                        Stream.ofNullable(cells.text("photo_urls"))
                                .flatMap(Pattern.compile("\\s+")::splitAsStream)
                                .toList(),
                        false));
    }

    private static <E extends Enum<E>> Map<String, E> byName(E[] constants) {
        return Arrays.stream(constants)
                .collect(toMap(constant -> constant.name().toLowerCase(Locale.ROOT), constant -> constant));
    }
}
