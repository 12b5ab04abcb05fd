package dev.vitrine.bootstrap.monitoring;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Liveness and readiness. They need no token, so however often they are asked, storage is probed once a second. */
public final class Health {
    private static final Duration FRESH_FOR = Duration.ofSeconds(1);
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(3);

    private final Runnable probe;
    private CompletableFuture<Boolean> latest = CompletableFuture.completedFuture(false);
    private Instant askedAt = Instant.MIN;

    /** The probe throws if storage cannot be written to. */
    public Health(Runnable probe) {
        this.probe = probe;
    }

    public void mount(JavalinConfig server) {
        for (HandlerType method : List.of(HandlerType.GET, HandlerType.HEAD)) {
            server.routes.addHttpHandler(method, "/health/live", http -> answer(http, true));
            server.routes.addHttpHandler(
                    method,
                    "/health/ready",
                    http -> answer(
                            http,
                            outcome()
                                    .copy()
                                    .completeOnTimeout(false, PROBE_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
                                    .join()));
        }
    }

    private synchronized CompletableFuture<Boolean> outcome() {
        if (latest.isDone() && askedAt.plus(FRESH_FOR).isBefore(Instant.now())) {
            askedAt = Instant.now();
            latest = CompletableFuture.runAsync(probe, task -> new Thread(task, "readiness").start())
                    .handle((none, failure) -> failure == null);
        }
        return latest;
    }

    private static void answer(Context http, boolean well) {
        http.status(well ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                .header("Cache-Control", "no-store")
                .result(well ? "ok\n" : "storage is unavailable\n");
    }
}
