package dev.vitrine.bootstrap.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More slow peers than the server has threads. */
@Tag("slow")
class SlowPeersTest {
    private static final int PEERS = 600;

    @AutoClose
    private final Server server = new Installation().start();

    private final Client admin = server.admin(Via.REST);
    private final String product = admin.newProduct();
    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Content-Length: 100", "Content-Length: 900000", "Transfer-Encoding: chunked"})
    void clientsThatNeverFinishTheirBodiesLeaveReadsGoing(String framing) throws IOException {
        for (int i = 0; i < PEERS; i++) {
            send("POST /graphql", "Content-Type: application/json\r\n" + framing, "9\r\n{");
        }

        readsGoOnWhileAllAreStillConnected();
    }

    @Test
    void clientsThatNeverReadTheirAnswersLeaveReadsGoing() throws IOException {
        String path =
                URI.create(admin.upload(product, Pictures.noise("png", 1400)).text("/url"))
                                .getPath() + "?format=PNG";
        assertThat(server.http().get(path).bytes()).hasSizeGreaterThan(5_000_000);
        for (int i = 0; i < PEERS; i++) {
            send("GET " + path, "Accept: */*", "").getInputStream().read();
        }

        admin.run(Op.PRODUCT, "id", product).ok();
        assertThat(Thread.getAllStackTraces().values())
                .filteredOn(stack -> Arrays.toString(stack).contains("MediaRoutes"))
                .hasSizeLessThan(100);
    }

    @Test
    void sourcesThatNeverAnswerLeaveReadsGoing() throws IOException {
        try (var source = new Source(exchange -> Source.pause(60_000))) {
            String body = "{\"url\": \"" + source.url("/") + "\"}";
            for (int i = 0; i < PEERS; i++) {
                send(
                        "POST /api/products/" + product + "/images",
                        "Content-Type: application/json\r\nContent-Length: " + body.length(),
                        body);
            }
            Concurrently.await("the downloads have begun", () -> source.seen().size() >= 64);

            admin.run(Op.PRODUCT, "id", product).ok();
            assertThat(source.seen()).hasSize(64);
        }
    }

    @Test
    void aClientThatSendsAllOfAnOversizedBodyBeforeReadingGetsItsAnswer() throws IOException {
        Socket socket = send("POST /api/products/" + product + "/images", "Content-Length: 40000000", "");
        socket.getOutputStream().write(new byte[40_000_000]);

        assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 413");
    }

    @Test
    void aLargeBodyThatTricklesIsCutOff() throws IOException {
        Socket socket = send("POST /graphql", "Content-Type: application/json\r\nContent-Length: 900000", "{");
        for (int sent = 0; sent < 100 && socket.getInputStream().available() == 0; sent++) {
            Source.pause(100);
            socket.getOutputStream().write(' ');
        }

        assertThat(socket.getInputStream().available()).isPositive();
    }

    private void readsGoOnWhileAllAreStillConnected() throws IOException {
        admin.otherApi().run(Op.PRODUCT, "id", product).ok();
        for (Socket socket : sockets) {
            assertThat(socket.getInputStream().available())
                    .as("none has had to time out first")
                    .isZero();
        }
    }

    private Socket send(String request, String headers, String body) throws IOException {
        var socket = new Socket();
        sockets.add(socket);
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(
                "127.0.0.1", URI.create(server.http().base()).getPort()));
        socket.getOutputStream()
                .write("%s HTTP/1.1\r\nHost: shop\r\nAuthorization: Bearer %s\r\n%s\r\n\r\n%s"
                        .formatted(request, Callers.ADMIN_TOKEN, headers, body)
                        .getBytes(UTF_8));
        return socket;
    }
}
