package dev.vitrine.domain.comment;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.rating.Rating;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.TextRule;
import org.jspecify.annotations.Nullable;

/** The content of a comment. It is plain text, and the body may be empty only beside a rating. */
public record Remark(
        @Nullable String title, String body, @Nullable Rating rating) {
    static final Remark BLANK = new Remark(null, "", null);
    public static final TextRule TITLE = new TextRule("title", 200);
    private static final TextRule BODY = new TextRule("body", 10_000);

    /** Validates the content of a new comment or of an edit. */
    Remark revise(RemarkEdit content, Scale scale, boolean ratable) {
        return Violations.check(violations -> {
            String newTitle = TITLE.optional(content.title().applyTo(title), violations);
            String newBody = BODY.optional(content.body().applyTo(body), violations);
            Rating newRating = keepsRating(content, scale) ? rating : ratingIn(content, scale, ratable, violations);
            if (newBody == null
                    && newRating == null
                    && (!ratable || content.rating().value() == null)) {
                violations.add(Reason.BLANK.at("body"));
            }
            return new Remark(newTitle, requireNonNullElse(newBody, ""), newRating);
        });
    }

    /** A form sends back the rating that it showed along with the text. That must not round a half star away. */
    private boolean keepsRating(RemarkEdit content, Scale scale) {
        Double stars = content.rating().value();
        boolean withText = content.body().given() || content.title().given();
        return !content.rating().given() || (withText && rating != null && stars != null && scale.shows(rating, stars));
    }

    private static @Nullable Rating ratingIn(RemarkEdit content, Scale scale, boolean ratable, Violations violations) {
        Double stars = content.rating().value();
        if (stars != null && !ratable) {
            violations.add(Reason.RATING_NOT_ALLOWED.at("rating"));
            return null;
        }
        return stars == null ? null : scale.read(stars, violations);
    }
}
