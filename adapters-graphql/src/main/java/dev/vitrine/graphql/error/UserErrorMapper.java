package dev.vitrine.graphql.error;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Failure;
import java.util.List;

/**
 * GraphQL's error mapper. Errors that the user can fix go into the payload. Errors of the client program or the server
 * go to the top level.
 */
public final class UserErrorMapper implements ErrorMapper<Rejection> {

    @Override
    public Rejection map(List<Failure> failures, Messages messages) {
        return new Rejection(
                formOf(failures.get(0).code()),
                failures.stream()
                        .map(failure -> UserError.of(failure, messages))
                        .toList());
    }

    private static Rejection.Form formOf(ErrorCode code) {
        return switch (code) {
            case BLANK,
                    TOO_LONG,
                    INVALID,
                    TOO_MANY_ITEMS,
                    TAKEN,
                    SRC_IMAGE_REQUIRED,
                    PRODUCT_IMAGE_LIMIT_EXCEEDED,
                    IMAGE_UNREADABLE,
                    IMAGE_FORMAT_UNSUPPORTED,
                    IMAGE_URL_NOT_ALLOWED,
                    IMAGE_DOWNLOAD_FAILED,
                    IMAGE_TOO_LARGE,
                    IMAGE_THROTTLE_EXCEEDED,
                    MEDIA_CANNOT_BE_MODIFIED,
                    ALREADY_REVIEWED,
                    COMMENT_THROTTLE_EXCEEDED,
                    PRODUCT_DOES_NOT_EXIST,
                    ARTICLE_DOES_NOT_EXIST,
                    IMAGE_DOES_NOT_EXIST,
                    COMMENT_DOES_NOT_EXIST,
                    NOT_FOUND,
                    CHANGED_MEANWHILE,
                    IDEMPOTENCY_KEY_IN_USE,
                    IDEMPOTENCY_KEY_REUSED,
                    PHOTO_LIMIT_EXCEEDED,
                    FORBIDDEN -> Rejection.Form.DATA;
            case REQUEST_TOO_LARGE, BAD_REQUEST, UNAUTHENTICATED, INTERNAL, UNAVAILABLE -> Rejection.Form.TOP_LEVEL;
        };
    }
}
