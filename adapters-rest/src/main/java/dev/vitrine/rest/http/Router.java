package dev.vitrine.rest.http;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.Credentials;
import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.IdempotencyKey;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.message.Messages;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.rest.error.Problem;
import dev.vitrine.rest.error.ProblemException;
import io.javalin.config.JavalinConfig;
import io.javalin.event.HandlerMetaInfo;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.MethodNotAllowedResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Registers routes, and runs each inside the same steps: identify, check its rule, answer or report a problem. */
public final class Router {
    private static final Logger LOG = LoggerFactory.getLogger(Router.class);

    private final JavalinConfig server;
    private final Access access;
    private final Intake intake;
    private final ErrorMapper<Problem> errors;
    private final Links links;
    private final RestTransport transport;
    private final KnownParameters.Lookup parameters;

    public Router(
            JavalinConfig server,
            Access access,
            Intake intake,
            RestTransport transport,
            ErrorMapper<Problem> errors,
            Links links,
            KnownParameters.Lookup parameters) {
        this.links = links;
        this.transport = transport;
        this.parameters = parameters;
        this.server = server;
        this.access = access;
        this.intake = intake;
        this.errors = errors;
        server.http.prefer405over404 = true;
        server.events.handlerAdded(Router::requireRule);
        server.routes.exception(HttpResponseException.class, (e, http) -> report(http, unrouted(e, http)));
        server.routes.exception(Exception.class, (e, http) -> report(http, e));
    }

    /** Answers HEAD too. */
    public void get(String path, AccessRule rule, Function<Call, Reply> route) {
        add(HandlerType.GET, path, rule, route);
        add(HandlerType.HEAD, path, rule, route);
    }

    public void post(String path, AccessRule rule, Function<Call, Reply> route) {
        add(HandlerType.POST, path, rule, route);
    }

    public void put(String path, AccessRule rule, Function<Call, Reply> route) {
        add(HandlerType.PUT, path, rule, route);
    }

    public void patch(String path, AccessRule rule, Function<Call, Reply> route) {
        add(HandlerType.PATCH, path, rule, route);
    }

    public void delete(String path, AccessRule rule, Function<Call, Reply> route) {
        add(HandlerType.DELETE, path, rule, route);
    }

    private void add(HandlerType method, String path, AccessRule rule, Function<Call, Reply> route) {
        server.routes.addHttpHandler(method, path, http -> answer(http, path, rule, route), rule);
    }

    private void answer(Context http, String path, AccessRule rule, Function<Call, Reply> route) throws IOException {
        String language = http.header(Header.ACCEPT_LANGUAGE);
        Credentials credentials = rule instanceof AccessRule.Public
                ? new Credentials(http.header(Header.AUTHORIZATION), language, Changesets.CHANGELOG.base())
                : new Credentials(http.header(Header.AUTHORIZATION), language, negotiate(http));
        Caller caller = identify(credentials, rule).withIdempotencyKey(http.header(IdempotencyKey.HEADER));
        if (rule instanceof AccessRule.Requires requires) {
            access.verdict(caller, requires.ability()).enforce();
        }
        try (var call = new Call(http, caller, errors, intake, transport, links)) {
            if (caller.version().has(Changesets.STRICT_QUERY_PARAMETERS)) {
                call.requireOnly(parameters.of(caller.version(), http.method().name(), path));
            }
            call.admitBody();
            route.apply(call).writeTo(http, transport);
        } catch (VirtualMachineError | LinkageError e) {
            report(http, e);
        }
    }

    private Caller identify(Credentials credentials, AccessRule rule) {
        Result<Caller, Problem> identified = access.identify(credentials, Api.REST, errors);
        if (identified instanceof Result.Refused && rule instanceof AccessRule.Public) {
            identified = access.identify(
                    new Credentials(null, credentials.acceptLanguage(), credentials.version()), Api.REST, errors);
        }
        return identified.orElseThrow(Problem::toException);
    }

    /** Chooses the API version, and sets the response's {@code API-Version} and {@code Vary} headers. */
    private static ApiVersion negotiate(Context http) {
        http.res().addHeader(Header.VARY, "Accept-Language, API-Version, Authorization");
        http.header(ApiVersion.HEADER, Changesets.CHANGELOG.base().date().toString());
        ApiVersion version = Changesets.CHANGELOG.resolve(http.header(ApiVersion.HEADER));
        http.header(ApiVersion.HEADER, version.date().toString());
        return version;
    }

    /** Stops the start, so that nobody can add a route beside this router and forget its rule. */
    private static void requireRule(HandlerMetaInfo route) {
        if (route.getPath().matches("/(api|media)(/.*)?")
                && route.getHttpMethod().isHttpMethod()
                && route.getRoles().stream().noneMatch(AccessRule.class::isInstance)) {
            throw new IllegalStateException(
                    "The route " + route.getHttpMethod() + " " + route.getPath() + " declares no rule");
        }
    }

    private static Exception unrouted(HttpResponseException e, Context http) {
        try {
            negotiate(http);
        } catch (Refusal malformedVersion) {
            return malformedVersion;
        }
        if (e instanceof MethodNotAllowedResponse) {
            String allowed = String.join(", ", e.getDetails().values());
            http.header("Allow", allowed);
            return Reason.METHOD_NOT_ALLOWED.with(allowed).refusal();
        }
        return e.getStatus() == HttpStatus.NOT_FOUND.getCode()
                ? Reason.NOT_FOUND.with().refusal()
                : e;
    }

    private void report(Context http, Throwable thrown) {
        if (thrown instanceof IOException && http.res().isCommitted()) {
            return; // The client went away in the middle of its answer.
        }
        String requestId = transport.requestId(http);
        Problem problem = problemFor(thrown, Messages.accepting(http.header(Header.ACCEPT_LANGUAGE)), requestId);
        if (http.res().isCommitted()) {
            // Ending the answer in the ordinary way would pass half a file off as a whole one.
            ServletContextRequest.getServletContextRequest(http.req())
                    .getServletChannel()
                    .abort(thrown);
            return;
        }
        http.res().resetBuffer();
        http.res().setHeader(Header.CONTENT_DISPOSITION, null);
        http.status(problem.status()).header(Header.CACHE_CONTROL, "no-store");
        if (problem.retryAfterSeconds() != null) {
            http.header(Header.RETRY_AFTER, problem.retryAfterSeconds().toString());
        }
        if (problem.status() == HttpStatus.UNAUTHORIZED.getCode()) {
            http.header(Header.WWW_AUTHENTICATE, "Bearer");
        }
        http.contentType(Problem.MEDIA_TYPE)
                .result(problem.toJson(requestId))
                .res()
                .setContentLength(-1);
    }

    private Problem problemFor(Throwable thrown, Messages messages, String requestId) {
        if (thrown instanceof ProblemException refused) {
            return refused.problem();
        }
        if (thrown instanceof Refusal refusal) {
            return errors.map(refusal.failures(), messages);
        }
        LOG.error("Request {} failed", requestId, thrown);
        return errors.map(List.of(Reason.INTERNAL.with(requestId)), messages);
    }
}
