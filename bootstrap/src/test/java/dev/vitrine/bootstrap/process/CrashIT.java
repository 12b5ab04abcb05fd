package dev.vitrine.bootstrap.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Via;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class CrashIT {
    private static final int WRITERS = 6;

    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();

    @Test
    void everyAcknowledgedImageSurvivesKillNineWithItsFile() {
        var installation = new Installation();
        for (int round = 1; round <= 2; round++) {
            int target = round * 60;
            try (Jar server = Jar.serve(installation)) {
                Concurrently.run(WRITERS + 1, i -> {
                    if (i == WRITERS) {
                        Concurrently.await("enough is written", () -> acknowledged.size() >= target);
                        server.close();
                    } else {
                        writeUntilKilled(server.admin(Via.values()[i % 2]));
                    }
                    return i;
                });
            }
        }

        try (Jar server = Jar.serve(installation)) {
            Client admin = server.admin(Via.REST);
            acknowledged.forEach((image, alt) -> {
                Outcome found = admin.run(Op.IMAGE, "id", image);
                assertThat(found.text("/alt")).isEqualTo(alt);
                assertThat(admin.http().get(found.text("/originalUrl")).bytes()).isEqualTo(Pictures.SMALL);
                assertThat(Pictures.sizeOf(admin.http().get(found.text("/url")).bytes()))
                        .isEqualTo("40x20");
            });
        }
    }

    private void writeUntilKilled(Client admin) {
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 10_000; i++) {
                        String alt = UUID.randomUUID().toString();
                        acknowledged.put(
                                admin.run(
                                                Op.PRODUCT_CREATE_IMAGE,
                                                "productId",
                                                admin.newProduct(),
                                                "srcImage",
                                                Pictures.SMALL,
                                                "alt",
                                                alt)
                                        .id(),
                                alt);
                    }
                })
                .isInstanceOf(UncheckedIOException.class);
    }
}
