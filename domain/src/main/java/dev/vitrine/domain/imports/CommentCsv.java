package dev.vitrine.domain.imports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Timestamps;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads a row of any layout of comments, and writes Vitrine's own. */
public record CommentCsv(Header header, Dates dates) {
    public static final List<String> EXPORT_HEADER = List.of(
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
            "edited_at");

    private static final String STATE = "state|curated";
    private static final String CREATED = "created_at|review_date";
    private static final String REPLIED = "replied_at|reply_date";
    private static final String EDITED = "edited_at";
    static final List<String> DATE_COLUMNS = List.of(CREATED, REPLIED, EDITED);

    private static final Map<String, CommentStatus> STATES = Map.of(
            "published",
            CommentStatus.PUBLISHED,
            "approved",
            CommentStatus.PUBLISHED,
            "ok",
            CommentStatus.PUBLISHED,
            "pending",
            CommentStatus.PENDING,
            "not-yet",
            CommentStatus.PENDING,
            "flagged",
            CommentStatus.PENDING,
            "unpublished",
            CommentStatus.REJECTED,
            "spam",
            CommentStatus.REJECTED);

    public CommentEntry read(Row row) {
        var cells = new Cells(header, row);
        if (header.layout() == Layout.VITRINE_COMMENTS) {
            return readOwn(cells);
        }
        String reply = cells.text("reply");
        return new CommentEntry(
                row.number(),
                SubjectKind.PRODUCT,
                cells.required("product_handle"),
                cells.text("author|reviewer_name"),
                cells.text("email|reviewer_email"),
                RemarkEdit.of(cells.text("title"), cells.text("body"), cells.number("rating")),
                cells.choice(
                        STATE, STATES, header.indexOf(STATE) < 0 ? CommentStatus.PUBLISHED : CommentStatus.PENDING),
                cells.date(CREATED, dates),
                reply == null ? null : new CommentEntry.Reply(reply, cells.date(REPLIED, dates)),
                null);
    }

    public static List<String> write(Comment comment) {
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
                        comment.editedAt() == null ? null : Timestamps.format(comment.editedAt()))
                .map(value -> value == null ? "" : Formulas.guard(value.toString()))
                .toList();
    }

    /** Text is taken exactly as it stands, so that an export comes back unchanged. */
    private CommentEntry readOwn(Cells cells) {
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
                cells.date(EDITED, dates));
        return new CommentEntry(
                cells.row().number(),
                cells.choice("subject_type", byName(SubjectKind.values()), SubjectKind.PRODUCT),
                cells.required("subject_handle"),
                exact.apply("author_name"),
                exact.apply("author_email"),
                RemarkEdit.of(exact.apply("title"), exact.apply("body"), cells.number("rating")),
                cells.choice("status", byName(CommentStatus.values()), CommentStatus.PENDING),
                cells.date(CREATED, dates),
                null,
                original);
    }

    private static <E extends Enum<E>> Map<String, E> byName(E[] constants) {
        return Arrays.stream(constants)
                .collect(toMap(constant -> constant.name().toLowerCase(Locale.ROOT), constant -> constant));
    }
}
