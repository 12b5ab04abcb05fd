package dev.vitrine.domain.failure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Every cause of a refusal, with its code. The constant's name is the key of its message. Clients also see the names
 * that policies give, so those never change.
 */
public enum Reason {
    // Input
    BLANK(ErrorCode.BLANK),
    TOO_LONG(ErrorCode.TOO_LONG),
    TOO_MANY_ITEMS(ErrorCode.TOO_MANY_ITEMS),
    TOO_FEW_ITEMS(ErrorCode.INVALID),
    TOO_SMALL(ErrorCode.INVALID),
    OUT_OF_RANGE(ErrorCode.INVALID),
    TEXT_NOT_STORABLE(ErrorCode.INVALID),
    WRONG_TYPE(ErrorCode.INVALID),
    NOT_ONE_OF(ErrorCode.INVALID),
    UNKNOWN_FIELD(ErrorCode.INVALID),
    CURSOR_INVALID(ErrorCode.INVALID),

    // Requests
    NOT_FOUND(ErrorCode.NOT_FOUND),
    METHOD_NOT_ALLOWED(ErrorCode.BAD_REQUEST),
    MEDIA_TYPE_UNSUPPORTED(ErrorCode.BAD_REQUEST),
    REQUEST_MALFORMED(ErrorCode.BAD_REQUEST),
    BODY_NOT_AN_OBJECT(ErrorCode.BAD_REQUEST),
    PARAMETER_MALFORMED(ErrorCode.BAD_REQUEST),
    BODY_TOO_LARGE(ErrorCode.REQUEST_TOO_LARGE),
    BODY_BROKEN_OFF(ErrorCode.BAD_REQUEST),
    MULTIPART_MALFORMED(ErrorCode.BAD_REQUEST),
    OPERATION_UNCLEAR(ErrorCode.BAD_REQUEST),
    QUERY_TOO_LONG(ErrorCode.REQUEST_TOO_LARGE),
    QUERY_TOO_DEEP(ErrorCode.REQUEST_TOO_LARGE),
    QUERY_TOO_COSTLY(ErrorCode.REQUEST_TOO_LARGE),
    TOO_MANY_ALIASES(ErrorCode.REQUEST_TOO_LARGE),
    TOO_MANY_MUTATIONS(ErrorCode.REQUEST_TOO_LARGE),
    RESULT_TOO_LARGE(ErrorCode.REQUEST_TOO_LARGE),
    VERSION_MALFORMED(ErrorCode.BAD_REQUEST),
    ANSWER_TOO_LONG(ErrorCode.REQUEST_TOO_LARGE),
    QUERY_STRING_MALFORMED(ErrorCode.BAD_REQUEST),

    // Access
    SIGN_IN_REQUIRED(ErrorCode.UNAUTHENTICATED),
    TOKEN_INVALID(ErrorCode.UNAUTHENTICATED),
    FORBIDDEN(ErrorCode.FORBIDDEN),
    ROLE_REQUIRED(ErrorCode.FORBIDDEN),
    API_KEY_DOES_NOT_EXIST(ErrorCode.NOT_FOUND),
    KEYS_UNAVAILABLE(ErrorCode.UNAVAILABLE),

    // Products and articles
    PRODUCT_DOES_NOT_EXIST(ErrorCode.PRODUCT_DOES_NOT_EXIST),
    ARTICLE_DOES_NOT_EXIST(ErrorCode.ARTICLE_DOES_NOT_EXIST),
    ID_OR_HANDLE(ErrorCode.INVALID),
    HANDLE_MALFORMED(ErrorCode.INVALID),
    HANDLE_TAKEN(ErrorCode.TAKEN),

    // Images
    IMAGE_DOES_NOT_EXIST(ErrorCode.IMAGE_DOES_NOT_EXIST),
    IMAGE_NOT_IN_GALLERY(ErrorCode.IMAGE_DOES_NOT_EXIST),
    ORDER_INCOMPLETE(ErrorCode.INVALID),
    SRC_IMAGE_REQUIRED(ErrorCode.SRC_IMAGE_REQUIRED),
    SEVERAL_SOURCES(ErrorCode.INVALID),
    NOT_BASE64(ErrorCode.INVALID),
    PRODUCT_IMAGE_LIMIT_EXCEEDED(ErrorCode.PRODUCT_IMAGE_LIMIT_EXCEEDED),
    IMAGE_THROTTLE_EXCEEDED(ErrorCode.IMAGE_THROTTLE_EXCEEDED),
    MEDIA_CANNOT_BE_MODIFIED(ErrorCode.MEDIA_CANNOT_BE_MODIFIED),
    IMAGE_TOO_MANY_BYTES(ErrorCode.IMAGE_TOO_LARGE),
    IMAGE_TOO_MANY_PIXELS(ErrorCode.IMAGE_TOO_LARGE),
    IMAGE_TOO_COSTLY(ErrorCode.IMAGE_TOO_LARGE),
    IMAGE_EMPTY(ErrorCode.IMAGE_UNREADABLE),
    IMAGE_IS_HTML(ErrorCode.IMAGE_UNREADABLE),
    NOT_AN_IMAGE(ErrorCode.IMAGE_UNREADABLE),
    IMAGE_DAMAGED(ErrorCode.IMAGE_UNREADABLE),
    IMAGE_FORMAT_REFUSED(ErrorCode.IMAGE_FORMAT_UNSUPPORTED),
    IMAGE_FORMAT_NEEDS_VIPS(ErrorCode.IMAGE_FORMAT_UNSUPPORTED),

    // Downloads
    URL_MALFORMED(ErrorCode.INVALID),
    URL_SCHEME_NOT_ALLOWED(ErrorCode.IMAGE_URL_NOT_ALLOWED),
    URL_NOT_PUBLIC(ErrorCode.IMAGE_URL_NOT_ALLOWED),
    DOWNLOAD_STATUS(ErrorCode.IMAGE_DOWNLOAD_FAILED),
    DOWNLOAD_TIMED_OUT(ErrorCode.IMAGE_DOWNLOAD_FAILED),
    DOWNLOAD_REDIRECTS(ErrorCode.IMAGE_DOWNLOAD_FAILED),
    DOWNLOAD_HOST_UNKNOWN(ErrorCode.IMAGE_DOWNLOAD_FAILED),
    DOWNLOAD_NO_CONNECTION(ErrorCode.IMAGE_DOWNLOAD_FAILED),
    DOWNLOAD_TLS(ErrorCode.IMAGE_DOWNLOAD_FAILED),
    DOWNLOAD_BROKEN_OFF(ErrorCode.IMAGE_DOWNLOAD_FAILED),

    // Comments
    COMMENT_DOES_NOT_EXIST(ErrorCode.COMMENT_DOES_NOT_EXIST),
    COMMENT_DELETED(ErrorCode.COMMENT_DOES_NOT_EXIST),
    COMMENT_NOT_PUBLISHED(ErrorCode.INVALID),
    NESTED_TOO_DEEP(ErrorCode.INVALID),
    RATING_NOT_ALLOWED(ErrorCode.INVALID),
    RATING_OFF_SCALE(ErrorCode.INVALID),
    ALREADY_REVIEWED(ErrorCode.ALREADY_REVIEWED),
    COMMENT_THROTTLE_EXCEEDED(ErrorCode.COMMENT_THROTTLE_EXCEEDED),
    NOT_THE_AUTHOR(ErrorCode.FORBIDDEN),
    EDIT_WINDOW_CLOSED(ErrorCode.FORBIDDEN),
    OWN_COMMENT(ErrorCode.FORBIDDEN),

    // Imports
    IMPORT_DOES_NOT_EXIST(ErrorCode.NOT_FOUND),
    IMPORT_INTERRUPTED(ErrorCode.UNAVAILABLE),
    FILE_IS_A_WORKBOOK(ErrorCode.INVALID),
    FILE_IS_AN_ARCHIVE(ErrorCode.INVALID),
    ENCODING_UNKNOWN(ErrorCode.INVALID),
    ENCODING_BROKEN(ErrorCode.INVALID),
    ROW_TOO_WIDE(ErrorCode.INVALID),
    HEADER_UNKNOWN(ErrorCode.INVALID),
    COLUMNS_MALFORMED(ErrorCode.INVALID),
    DATES_AMBIGUOUS(ErrorCode.INVALID),
    NOT_A_DATE(ErrorCode.INVALID),
    HANDLE_UNKNOWN(ErrorCode.PRODUCT_DOES_NOT_EXIST),
    IMAGE_ALREADY_IMPORTED(ErrorCode.TAKEN),
    FILE_EMPTY(ErrorCode.BLANK),
    ROW_UNREADABLE(ErrorCode.INVALID),

    // The server
    BUSY(ErrorCode.UNAVAILABLE),
    STORAGE_UNAVAILABLE(ErrorCode.UNAVAILABLE),
    INTERNAL(ErrorCode.INTERNAL);

    private final ErrorCode code;

    Reason(ErrorCode code) {
        this.code = code;
    }

    public ErrorCode code() {
        return code;
    }

    /** A failure of the request as a whole. */
    public Failure with(Object... arguments) {
        return at(null, arguments);
    }

    /** A failure of one input, named by its dotted path. */
    public Failure at(@Nullable String field, Object... arguments) {
        return new Failure(
                this, field, Arrays.stream(arguments).map(String::valueOf).toList(), null);
    }
}
