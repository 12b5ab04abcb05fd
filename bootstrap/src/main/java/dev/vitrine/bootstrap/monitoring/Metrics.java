package dev.vitrine.bootstrap.monitoring;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.Credentials;
import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.Job;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.application.wiring.OutboundPorts;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Token;
import dev.vitrine.persistence.database.Database;
import io.javalin.config.JavalinConfig;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Prometheus metrics. No label holds anything that a caller chose. */
public final class Metrics {
    private static final Duration[] BUCKETS = LongStream.of(5, 25, 100, 500, 2500, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<RouteLabels, Timer> timers = new ConcurrentHashMap<>();

    public Metrics(Database database, OutboundPorts ports) {
        Supplier<DeliveryRepository.Backlog> backlog = ports.deliveries()::backlog;
        for (Job.Kind kind : Job.Kind.values()) {
            Gauge.builder(
                            "vitrine.jobs.due",
                            () -> ports.jobs().countDue(kind, ports.clock().instant()))
                    .tag("kind", kind.name())
                    .register(registry);
        }
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        FunctionCounter.builder("vitrine.sql.statements", database, Database::statementCount)
                .register(registry);
        Gauge.builder("vitrine.webhook.backlog", () -> backlog.get().count()).register(registry);
        Gauge.builder(
                        "vitrine.webhook.backlog.age",
                        () -> secondsSince(backlog.get().oldest()))
                .baseUnit("seconds")
                .register(registry);
    }

    void record(RouteLabels served, long nanos) {
        timers.computeIfAbsent(
                        served,
                        any -> Timer.builder("vitrine.http.requests")
                                .tags(
                                        "method",
                                        served.method(),
                                        "route",
                                        served.route(),
                                        "status",
                                        String.valueOf(served.status()))
                                .serviceLevelObjectives(BUCKETS)
                                .register(registry))
                .record(nanos, TimeUnit.NANOSECONDS);
    }

    /** For the holder of the metrics token, and for whoever the abilities allow. */
    public void mount(JavalinConfig server, @Nullable Token token, Access access) {
        server.routes.get("/metrics", http -> {
            String authorization = http.header("Authorization");
            if (token == null
                    || !new Token("Bearer " + token.secret()).matches(new Token(String.valueOf(authorization)))) {
                Caller caller = access.identify(
                                new Credentials(authorization, null, Changesets.CHANGELOG.base()),
                                Api.REST,
                                ErrorMapper.REFUSAL)
                        .orElseThrow(refusal -> refusal);
                access.verdict(caller, Ability.READ_METRICS).enforce();
            }
            http.contentType("text/plain; version=0.0.4; charset=utf-8").result(registry.scrape());
        });
    }

    private static long secondsSince(@Nullable Instant time) {
        return time == null ? 0 : Duration.between(time, Instant.now()).toSeconds();
    }
}
