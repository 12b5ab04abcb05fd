package dev.vitrine.bootstrap;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.UseCases;
import dev.vitrine.bootstrap.console.Pages;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.bootstrap.watching.Health;
import dev.vitrine.bootstrap.watching.Metrics;
import dev.vitrine.bootstrap.watching.RequestWatch;
import dev.vitrine.bootstrap.web.Listener;
import dev.vitrine.bootstrap.web.WebServer;
import dev.vitrine.graphql.GraphqlApi;
import dev.vitrine.rest.RestApi;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running server. */
public final class Vitrine implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Vitrine.class);
    private static final Duration SWEEP_EVERY = Duration.ofMinutes(5);

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final Listener listener;
    private final Stores stores;
    private final Core core;

    /**
     * Starts, and returns once it serves.
     *
     * @param beforeServing runs when the use cases work, and before the first request is answered
     */
    public Vitrine(Settings settings, Extensions extensions, Consumer<UseCases> beforeServing) {
        try {
            listener = keep(Listener.bind(settings.web()));
            stores = keep(Stores.forServer(settings.storage()));
            String publicUrl = requireNonNullElse(settings.web().publicUrl(), listener.url());
            core = keep(new Core(settings, extensions, stores, publicUrl));
            beforeServing.accept(core.useCases());
            var metrics = new Metrics(stores.database());
            keep(new WebServer(
                    listener, settings.web().corsOrigins(), stores.scratchFolder(), extensions.restErrors(), server -> {
                        new RestApi(core.useCases(), extensions.restErrors(), publicUrl).mount(server);
                        new GraphqlApi(core.useCases(), extensions.graphqlErrors()).mount(server);
                        new Pages(publicUrl).mount(server);
                        new Health(stores::probe).mount(server);
                        metrics.mount(
                                server,
                                settings.watching().metricsToken(),
                                core.useCases().access());
                        server.requestLogger.http(
                                new RequestWatch(metrics, settings.watching().logRequests()));
                    }));
            keep(new Routine("sweep", SWEEP_EVERY, core.sweeper()::sweep));
            keep(Worker.atHalfPace("picture checks", Duration.ofSeconds(5), core::checkNextPicture));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The server's own address, which is not its public one. */
    public String url() {
        return listener.url();
    }

    public Core core() {
        return core;
    }

    public Stores stores() {
        return stores;
    }

    /** Closes the parts in the reverse of the order in which they were opened. */
    @Override
    public synchronized void close() {
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                LOG.warn("Could not stop cleanly", e);
            }
        }
    }

    private <T extends AutoCloseable> T keep(T part) {
        opened.push(part);
        return part;
    }
}
