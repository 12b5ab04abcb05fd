package dev.vitrine.rest.http;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.call.Result;
import dev.vitrine.rest.error.Problem;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One request: all that a route needs in order to call a port. */
public final class Call implements AutoCloseable {
    private final Context http;
    private final Caller caller;
    private final ErrorMapper<Problem> errors;
    private final Intake intake;
    private final QueryString query;
    private final Links links;
    private final RestTransport transport;
    private Intake.@Nullable Body body;
    private Runnable releaseAdmission = () -> {};

    Call(
            Context http,
            Caller caller,
            ErrorMapper<Problem> errors,
            Intake intake,
            RestTransport transport,
            Links links) {
        this.transport = transport;
        this.links = links;
        this.http = http;
        this.caller = caller;
        this.errors = errors;
        this.intake = intake;
        this.query = QueryString.of(http);
    }

    public Caller caller() {
        return caller;
    }

    public ErrorMapper<Problem> errors() {
        return errors;
    }

    /** The value of a use case; a problem ends the request. */
    public <T> T value(Result<T, Problem> result) {
        return result.orElseThrow(Problem::toException);
    }

    /** The {@code {id}} in the path. */
    public String id() {
        return http.pathParam("id");
    }

    public String pathParam(String name) {
        return http.pathParam(name);
    }

    public boolean isRead() {
        return http.method().equals(HandlerType.GET) || http.method().equals(HandlerType.HEAD);
    }

    public Parameters query() {
        return new Parameters(query::all);
    }

    /** One of the server's paths, as this caller reaches it. */
    public String link(String path) {
        return links.to(path, http);
    }

    void admitBody() {
        releaseAdmission = isRead()
                ? releaseAdmission
                : value(intake.admit(caller, rawBody().size(), errors));
    }

    void requireOnly(KnownParameters known) {
        query.requireOnly(known);
    }

    /** For a route where a misspelt name, if it were ignored, would do harm. */
    public Parameters queryOfOnly(String... names) {
        requireOnly(new KnownParameters(List.of(names), List.of(names)));
        return query();
    }

    public @Nullable String header(String name) {
        return http.header(name);
    }

    public boolean hasType(String mediaType) {
        return String.valueOf(http.header(Header.CONTENT_TYPE))
                .toLowerCase(Locale.ROOT)
                .startsWith(mediaType);
    }

    /** Reads the body as JSON, whatever its declared type. */
    public <T> T json(Function<JsonFields, T> reader) {
        return parse(intake.read(caller, rawBody(), errors), reader);
    }

    public <T> T jsonWithFile(Function<JsonFields, T> reader) {
        return parse(intake.readWithFile(caller, rawBody(), errors), reader);
    }

    public Form form() {
        return new Form(transport.multipart(http, intake.fileBodyLimit(caller)));
    }

    public Content rawBody() {
        long declared = http.req().getContentLengthLong();
        return new Content(
                declared < 0
                                && http.header(Header.TRANSFER_ENCODING) == null
                                && http.protocol().startsWith("HTTP/1")
                        ? 0
                        : declared,
                http::bodyInputStream);
    }

    @Override
    public void close() {
        releaseAdmission.run();
        if (body != null) {
            body.close();
        }
    }

    private <T> T parse(Result<Intake.Body, Problem> admitted, Function<JsonFields, T> reader) {
        body = value(admitted);
        return JsonFields.read(Json.asObject(transport.json(body.stream())), reader);
    }
}
