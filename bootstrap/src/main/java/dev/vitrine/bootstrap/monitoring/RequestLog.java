package dev.vitrine.bootstrap.monitoring;

import io.javalin.http.Context;
import io.javalin.http.RequestLogger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts every request, and logs those that are refused or slow, or all of them. */
public record RequestLog(Metrics metrics, boolean logAll) implements RequestLogger {
    private static final Logger LOG = LoggerFactory.getLogger("dev.vitrine.Requests");
    private static final float SLOW_MILLIS = 1000;

    @Override
    public void handle(Context http, Float millis) {
        RouteLabels served = RouteLabels.of(http);
        metrics.record(served, (long) (millis * 1e6));
        if (logAll || served.status() >= 400 || millis > SLOW_MILLIS) {
            LOG.info("{} {} {} in {} ms", served.method(), served.route(), served.status(), Math.round(millis));
        }
    }
}
