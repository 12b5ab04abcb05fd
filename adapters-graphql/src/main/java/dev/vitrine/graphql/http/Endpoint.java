package dev.vitrine.graphql.http;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.Credentials;
import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.call.RequestId;
import dev.vitrine.application.message.Messages;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changelog;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.Mishaps;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.error.UserError;
import dev.vitrine.graphql.schema.LoadBudget;
import dev.vitrine.graphql.schema.Session;
import graphql.GraphQLError;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Locale;

/** Answers {@code /graphql}: identifies the caller, reads the request in any of its three forms, and runs it. */
public record Endpoint(
        Access access, Intake intake, Changelog changelog, Answers answers, ErrorMapper<Rejection> errors)
        implements Handler {

    @Override
    public void handle(Context http) throws IOException {
        String language = http.header(Header.ACCEPT_LANGUAGE);
        var mishaps = new Mishaps(
                errors, Messages.accepting(language), String.valueOf(http.res().getHeader(RequestId.HEADER)));
        var reply = new Reply(http);
        http.header(ApiVersion.HEADER, changelog.base().date().toString());
        try {
            ApiVersion version = changelog.resolve(http.header(ApiVersion.HEADER));
            http.header(ApiVersion.HEADER, version.date().toString());
            var credentials = new Credentials(http.header(Header.AUTHORIZATION), language, version);
            Caller caller = access.identify(credentials, Api.GRAPHQL, errors).orElseThrow(Rejection::toException);
            reply.result(execute(http, new Session(caller, errors, mishaps, new LoadBudget())));
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            Rejection rejection = mishaps.rejectionFor(e);
            reply.refusal(statusOf(e, rejection, http), mishaps.topLevel(rejection, GraphQLError::newError));
        }
    }

    private Answer execute(Context http, Session session) {
        if (http.method().equals(HandlerType.GET)) {
            return answers.to(Requests.fromQueryString(http), true, session);
        }
        if (!http.method().equals(HandlerType.POST)) {
            throw Reason.METHOD_NOT_ALLOWED.with("GET, POST").refusal();
        }
        MultipartRequest form =
                http.isMultipartFormData() ? new MultipartRequest(http, intake.fileBodyLimit(session.caller())) : null;
        if (form == null
                && !String.valueOf(http.header(Header.CONTENT_TYPE))
                        .toLowerCase(Locale.ROOT)
                        .startsWith(ContentType.JSON)) {
            throw Reason.MEDIA_TYPE_UNSUPPORTED
                    .with("application/json, multipart/form-data")
                    .refusal();
        }
        Content json = form != null
                ? form.part("operations")
                : new Content(http.req().getContentLengthLong(), http::bodyInputStream);
        try (Intake.Body body =
                intake.readWithFile(session.caller(), json, errors).orElseThrow(Rejection::toException)) {
            Object parameters = Requests.parse(body.stream());
            if (form != null) {
                form.attachFiles(
                        parameters,
                        Requests.parse(intake
                                .read(session.caller(), form.part("map"), errors)
                                .orElseThrow(Rejection::toException)
                                .stream()));
            }
            return answers.to(parameters, false, session);
        }
    }

    private static HttpStatus statusOf(Throwable thrown, Rejection rejection, Context http) {
        Failure own = thrown instanceof Refusal refusal ? refusal.failures().get(0) : null;
        if (own != null && own.reason() == Reason.METHOD_NOT_ALLOWED) {
            http.header("Allow", own.arguments().get(0));
            return HttpStatus.METHOD_NOT_ALLOWED;
        }
        if (own != null && own.reason() == Reason.MEDIA_TYPE_UNSUPPORTED) {
            return HttpStatus.UNSUPPORTED_MEDIA_TYPE;
        }
        return switch (rejection.errors().stream()
                .findFirst()
                .map(UserError::code)
                .orElse(ErrorCode.BAD_REQUEST)) {
            case UNAUTHENTICATED -> HttpStatus.UNAUTHORIZED;
            case REQUEST_TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
            case INTERNAL -> HttpStatus.INTERNAL_SERVER_ERROR;
            default -> HttpStatus.BAD_REQUEST;
        };
    }
}
