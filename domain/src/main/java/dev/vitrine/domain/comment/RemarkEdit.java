package dev.vitrine.domain.comment;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.value.Change;
import org.jspecify.annotations.Nullable;

/** What a caller gives as the content of a comment, whether new or edited. An absent field stays as it was. */
public record RemarkEdit(Change<String> title, Change<String> body, Change<Double> rating) {
    public static RemarkEdit of(@Nullable String title, @Nullable String body, @Nullable Double rating) {
        return new RemarkEdit(Change.to(title), Change.to(body), Change.to(rating));
    }

    public static RemarkEdit toMake(Remark remark) {
        return of(
                remark.title(),
                remark.body(),
                remark.rating() == null ? null : remark.rating().stars());
    }

    public Params auditParams() {
        return Params.NONE.with("title", title).with("body", body).with("rating", rating);
    }
}
