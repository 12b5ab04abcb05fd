package dev.vitrine.bootstrap.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The file of an import holds personal data, so it must not outlive its server. */
@Tag("slow")
class KilledImportIT {
    private static final String FILE =
            "product_handle,rating,body,author,email,picture_urls\njug,5,Fine,Zelda,zelda@example.org,";

    private final Installation installation = new Installation().onPostgres();
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    @AutoClose
    private final Source stalled = new Source(exchange -> released.join());

    @AfterEach
    void releaseTheDownload() {
        released.complete(null);
    }

    @Test
    void theNextStartDeletesTheFile() {
        try (Jar killed = Jar.serve(installation)) {
            beginImport(killed);
        }
        assertThat(installation.files()).isNotEmpty();

        try (Server next = installation.start()) {
            assertThat(next.installation().files()).isEmpty();
        }
    }

    @Test
    void anErasureOnAnotherServerDeletesTheFileOnceItsOwnServerIsDead() {
        try (Server other = installation.start()) {
            try (Jar killed = Jar.serve(installation)) {
                beginImport(killed);
                other.admin(Via.REST)
                        .run(Op.PERSON_ERASE, "email", "bo@example.org")
                        .ok();
                assertThat(installation.files()).isNotEmpty();
            }

            other.admin(Via.REST)
                    .run(Op.PERSON_ERASE, "email", "zelda@example.org")
                    .ok();

            assertThat(installation.files()).isEmpty();
        }
    }

    private void beginImport(Jar server) {
        Client admin = server.admin(Via.REST);
        admin.run(Op.PRODUCT_CREATE, "title", "Jug").ok();
        admin.run(Op.IMPORT_CREATE, "file", (FILE + stalled.url("/photo")).getBytes(UTF_8))
                .ok();
        Concurrently.await(
                "the import waits for its photo", () -> !stalled.seen().isEmpty());
    }
}
