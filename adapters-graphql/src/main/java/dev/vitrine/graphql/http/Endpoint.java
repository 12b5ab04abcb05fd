package dev.vitrine.graphql.http;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.Credentials;
import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.IdempotencyKey;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.message.Messages;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changelog;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.error.RequestErrors;
import dev.vitrine.graphql.error.UserError;
import dev.vitrine.graphql.schema.LoadBudget;
import dev.vitrine.graphql.schema.RequestContext;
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
        Access access,
        Intake intake,
        GraphqlTransport transport,
        Changelog changelog,
        RequestExecutor executor,
        ErrorMapper<Rejection> errors)
        implements Handler {

    @Override
    public void handle(Context http) throws IOException {
        String language = http.header(Header.ACCEPT_LANGUAGE);
        var requestErrors = new RequestErrors(errors, Messages.accepting(language), transport.requestId(http));
        var reply = new ResponseWriter(http, transport);
        http.header(ApiVersion.HEADER, changelog.base().date().toString());
        try {
            ApiVersion version = changelog.resolve(http.header(ApiVersion.HEADER));
            http.header(ApiVersion.HEADER, version.date().toString());
            var credentials = new Credentials(http.header(Header.AUTHORIZATION), language, version);
            Caller caller = access.identify(credentials, Api.GRAPHQL, errors)
                    .orElseThrow(Rejection::toException)
                    .withIdempotencyKey(http.header(IdempotencyKey.HEADER));
            Runnable releaseAdmission = intake.admit(
                            caller,
                            http.method().equals(HandlerType.POST) ? http.req().getContentLengthLong() : 0,
                            errors)
                    .orElseThrow(Rejection::toException);
            try {
                reply.result(execute(http, new RequestContext(caller, errors, requestErrors, new LoadBudget())));
            } finally {
                releaseAdmission.run();
            }
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            Rejection rejection = requestErrors.rejectionFor(e);
            reply.refusal(statusOf(e, rejection, http), requestErrors.topLevel(rejection, GraphQLError::newError));
        }
    }

    private ResponseBody execute(Context http, RequestContext context) {
        if (http.method().equals(HandlerType.GET)) {
            return executor.execute(RequestParser.fromQueryString(http, transport), true, context);
        }
        if (!http.method().equals(HandlerType.POST)) {
            throw Reason.METHOD_NOT_ALLOWED.with("GET, POST").refusal();
        }
        MultipartRequest form = http.isMultipartFormData()
                ? new MultipartRequest(transport.multipart(http, intake.fileBodyLimit(context.caller())))
                : null;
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
                intake.readWithFile(context.caller(), json, errors).orElseThrow(Rejection::toException)) {
            Object parameters = transport.json(body.stream());
            if (form != null) {
                form.attachFiles(
                        parameters,
                        transport.json(intake
                                .read(context.caller(), form.part("map"), errors)
                                .orElseThrow(Rejection::toException)
                                .stream()));
            }
            return executor.execute(parameters, false, context);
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
