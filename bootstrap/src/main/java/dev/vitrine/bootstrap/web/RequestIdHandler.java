package dev.vitrine.bootstrap.web;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.slf4j.MDC;

/** Gives every request an id, in its response and in its log lines. A proxy's own id is kept if it is plain. */
final class RequestIdHandler extends Handler.Wrapper {

    static final String HEADER = "X-Request-Id";

    private static final String LOG_KEY = "requestId";
    private static final Pattern PLAIN = Pattern.compile("[\\w.:-]{1,64}");

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        MDC.put(LOG_KEY, assign(request, response));
        try {
            return super.handle(request, response, callback);
        } finally {
            MDC.remove(LOG_KEY);
        }
    }

    static String assign(Request request, Response response) {
        String given = request.getHeaders().get(HEADER);
        String id = given != null && PLAIN.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        response.getHeaders().put(HEADER, id).put("X-Content-Type-Options", "nosniff");
        return id;
    }
}
