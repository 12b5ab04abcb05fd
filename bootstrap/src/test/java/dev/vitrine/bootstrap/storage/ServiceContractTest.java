package dev.vitrine.bootstrap.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpHandler;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.contract.ServiceContracts;
import dev.vitrine.application.contract.Surroundings;
import dev.vitrine.application.wiring.OutboundPorts;
import dev.vitrine.bootstrap.Core;
import dev.vitrine.bootstrap.Extensions;
import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.image.Size;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;

/** Runs the contracts of the ports that store nothing on the real adapters. */
class ServiceContractTest extends ServiceContracts implements Surroundings {
    private static final Installation INSTALLATION = new Installation();
    private static final Settings SETTINGS = Settings.of(INSTALLATION.settings());

    @AutoClose
    private static final Stores STORES = INSTALLATION.open();

    @AutoClose
    private static final Core CORE = new Core(SETTINGS, Extensions.standard(SETTINGS), STORES, "", null);

    private final List<Source> servers = new ArrayList<>();

    @AfterEach
    void stopServers() {
        servers.forEach(Source::close);
    }

    @Override
    protected OutboundPorts ports() {
        return CORE.ports();
    }

    @Override
    protected Surroundings surroundings() {
        return this;
    }

    @Override
    public String urlOf(String file) {
        return serve(exchange -> Source.send(exchange, file.equals("busy") ? 429 : 200, file.getBytes(UTF_8))) + file;
    }

    @Override
    public String receiverAnswering(int status, Duration retryAfter) {
        return serve(exchange -> {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            if (!retryAfter.isZero()) {
                exchange.getResponseHeaders().add("Retry-After", Long.toString(retryAfter.toSeconds()));
            }
            Source.send(exchange, exchange.getRequestURI().getPath().equals("/") ? status : 200, new byte[0]);
        });
    }

    @Override
    public String receiverThatHangsUp() {
        return serve(exchange -> {
            throw new IOException("Hanging up");
        });
    }

    @Override
    public Content pictureOf(Size size) {
        return Content.of(Pictures.file("png", size.width(), size.height()));
    }

    @Override
    public Token tokenFor(String subject) {
        return new Token(Callers.sign(Callers.claims(subject)));
    }

    /** It has the signature of another user's token. */
    @Override
    public Token forgedTokenFor(String subject) {
        String own = tokenFor(subject).secret();
        String other = tokenFor("other").secret();
        return new Token(own.substring(0, own.lastIndexOf('.')) + other.substring(other.lastIndexOf('.')));
    }

    private String serve(HttpHandler handler) {
        var server = new Source(handler);
        servers.add(server);
        return server.url("/");
    }
}
