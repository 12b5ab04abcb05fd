package dev.vitrine.rest.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.vitrine.application.comment.CommentView;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.Timestamps;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A comment on the wire. */
public record CommentJson(
        String id,
        String subjectId,
        @Nullable String parentId,
        @Nullable String title,
        String body,
        @Nullable Number rating,
        CommentStatus status,
        int score,
        int revision,
        String createdAt,
        @Nullable String editedAt,
        @Nullable AuthorJson author,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String authorEmail,
        List<PhotoJson> photos,
        boolean verified,
        boolean incentivized,
        int myVote,
        int replyCount,
        @Nullable RejectionReason rejectionReason,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer reportCount,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<ReportJson> reports) {
    public static CommentJson of(
            CommentView view, Comments.Reactions reactions, Scale scale, Function<Photo, PhotoJson> photos) {
        Comment comment = view.comment();
        Author author = view.author();
        CommentId parentId = comment.thread().parentId();
        Remark remark = comment.remark();
        CommentDetails details = view.details();
        List<Report> reports = reactions.reports();
        return new CommentJson(
                comment.id().value(),
                comment.subject().id().value(),
                parentId == null ? null : parentId.value(),
                remark.title(),
                remark.body(),
                remark.rating() == null ? null : scale.show(remark.rating()),
                comment.status(),
                comment.score(),
                comment.revision(),
                Timestamps.format(comment.createdAt()),
                Timestamps.formatIfSet(comment.editedAt()),
                author == null ? null : new AuthorJson(author.id(), author.name(), author.staff()),
                view.authorEmail(),
                details.photos().stream().map(photos).toList(),
                details.verified(),
                details.incentivized(),
                reactions.myVote().value(),
                reactions.replyCount(),
                details.rejectionReason(),
                reports == null ? null : Integer.valueOf(details.reportCount()),
                reports == null
                        ? null
                        : reports.stream()
                                .map(report -> new ReportJson(
                                        report.reason(), report.note(), Timestamps.format(report.createdAt())))
                                .toList());
    }

    record AuthorJson(String id, @Nullable String name, boolean staff) {}

    record ReportJson(RejectionReason reason, @Nullable String note, String createdAt) {}
}
