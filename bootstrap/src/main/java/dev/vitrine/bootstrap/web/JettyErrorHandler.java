package dev.vitrine.bootstrap.web;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.rest.error.Problem;
import java.nio.ByteBuffer;
import java.util.List;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Answers what Jetty refuses before any route sees it, such as a malformed URI, as a problem and not a page. */
record JettyErrorHandler(ErrorMapper<Problem> errors) implements Request.Handler {

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        String requestId = RequestIdHandler.assign(request, response);
        int status = response.getStatus();
        Failure failure = switch (status) {
            case 503 -> Reason.BUSY.with();
            case 500 -> Reason.INTERNAL.with(requestId);
            default -> Reason.REQUEST_MALFORMED.with(request.getAttribute(ErrorHandler.ERROR_MESSAGE));
        };
        Problem problem = errors.map(
                List.of(failure), Messages.accepting(request.getHeaders().get(HttpHeader.ACCEPT_LANGUAGE)));
        response.setStatus(problem.status());
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, Problem.MEDIA_TYPE);
        response.write(true, ByteBuffer.wrap(problem.toJson(requestId)), callback);
        return true;
    }
}
