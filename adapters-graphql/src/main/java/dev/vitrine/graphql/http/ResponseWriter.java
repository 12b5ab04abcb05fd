package dev.vitrine.graphql.http;

import graphql.GraphQLError;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes a response in the media type that the client accepts, with the status that this type calls for. */
record ResponseWriter(Context http, GraphqlTransport transport) {
    private static final String GRAPHQL_RESPONSE = "application/graphql-response+json";

    /** Under {@code application/json}, a well-formed request is 200 even when its document is wrong. */
    void result(ResponseBody answer) throws IOException {
        send(answer.hasData() || !acceptsGraphqlResponse() ? HttpStatus.OK : HttpStatus.BAD_REQUEST, answer);
    }

    void refusal(HttpStatus status, List<GraphQLError> errors) throws IOException {
        if (status == HttpStatus.UNAUTHORIZED) {
            http.header(Header.WWW_AUTHENTICATE, "Bearer");
        }
        send(status, ResponseBody.refusing(errors));
    }

    private boolean acceptsGraphqlResponse() {
        String accept = http.header(Header.ACCEPT);
        return accept != null && accept.contains(GRAPHQL_RESPONSE);
    }

    private void send(HttpStatus status, ResponseBody answer) throws IOException {
        http.status(status)
                .contentType((acceptsGraphqlResponse() ? GRAPHQL_RESPONSE : ContentType.JSON) + ";charset=utf-8");
        http.res().addHeader(Header.VARY, "Accept, Accept-Language, API-Version, Authorization");
        if (!answer.hasNoErrors()) {
            http.header(Header.CACHE_CONTROL, "no-store");
        }
        if (answer.hasNoErrors()
                && http.method().equals(HandlerType.GET)
                && http.header(Header.AUTHORIZATION) == null
                && transport.tagAndMatch(http, ByteBuffer.wrap(answer.json()))) {
            http.status(HttpStatus.NOT_MODIFIED).res().setContentLength(answer.json().length);
            return;
        }
        http.res().setContentLength(answer.json().length);
        http.res().getOutputStream().write(answer.json());
    }
}
