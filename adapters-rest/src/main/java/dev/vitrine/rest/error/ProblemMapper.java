package dev.vitrine.rest.error;

import static java.util.stream.Collectors.joining;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** REST's error mapper. It returns one problem, which has the status and the code of the first failure. */
public final class ProblemMapper implements ErrorMapper<Problem> {

    @Override
    public Problem map(List<Failure> failures, Messages messages) {
        Failure first = failures.get(0);
        List<Problem.Item> items = failures.stream()
                .map(failure -> new Problem.Item(failure.code(), fieldOf(failure), messages.of(failure)))
                .toList();
        String detail = items.stream().map(Problem.Item::message).collect(joining("; "));
        return new Problem(statusOf(first), detail, first.code(), items, first.retryAfterSeconds());
    }

    /** The body of a new image is the image itself, with no {@code image} around it. */
    private static @Nullable String fieldOf(Failure failure) {
        String field = failure.field();
        return field == null ? null : field.replaceFirst("^image\\.", "");
    }

    private static int statusOf(Failure failure) {
        return switch (failure.code()) {
            case BAD_REQUEST -> failure.reason() == Reason.METHOD_NOT_ALLOWED ? 405 : 400;
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN -> 403;
            case PRODUCT_DOES_NOT_EXIST,
                    ARTICLE_DOES_NOT_EXIST,
                    IMAGE_DOES_NOT_EXIST,
                    COMMENT_DOES_NOT_EXIST,
                    NOT_FOUND -> 404;
            case TAKEN, IDEMPOTENCY_KEY_IN_USE, ALREADY_REVIEWED, CHANGED_MEANWHILE, MEDIA_CANNOT_BE_MODIFIED -> 409;
            case IMAGE_TOO_LARGE, REQUEST_TOO_LARGE -> 413;
            case BLANK,
                    TOO_LONG,
                    PHOTO_LIMIT_EXCEEDED,
                    IDEMPOTENCY_KEY_REUSED,
                    INVALID,
                    TOO_MANY_ITEMS,
                    SRC_IMAGE_REQUIRED,
                    PRODUCT_IMAGE_LIMIT_EXCEEDED,
                    IMAGE_UNREADABLE,
                    IMAGE_FORMAT_UNSUPPORTED,
                    IMAGE_URL_NOT_ALLOWED,
                    IMAGE_DOWNLOAD_FAILED -> 422;
            case IMAGE_THROTTLE_EXCEEDED, COMMENT_THROTTLE_EXCEEDED -> 429;
            case INTERNAL -> 500;
            case UNAVAILABLE -> 503;
        };
    }
}
