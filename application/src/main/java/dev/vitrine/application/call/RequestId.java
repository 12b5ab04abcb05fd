package dev.vitrine.application.call;

/** The server puts a request's id in this header of its response, where each API finds it for its errors. */
public final class RequestId {
    public static final String HEADER = "X-Request-Id";

    private RequestId() {}
}
