package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.spi.Job;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.ProductEntry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportStatusTest extends ImportTest {
    private final CompletableFuture<Void> downloading = new CompletableFuture<>();
    private final CompletableFuture<Void> released = new CompletableFuture<>();
    private ImportId id;

    @BeforeEach
    void startAnImportThatWaitsForADownload() {
        doAnswer(call -> {
                    downloading.complete(null);
                    released.join();
                    return call.<Function<Content, ?>>getArgument(1).apply(picture("9x9"));
                })
                .when(shop.downloader)
                .download(any(), any());
        var rows = List.of(product(2, "jug", new ProductEntry.ImageEntry(2, "http://a.example/9x9", null)));
        id = ok(useCases.imports().start(admin, fileOf(rows, List.of(), false), ERRORS))
                .id();
        downloading.join();
    }

    @AfterEach
    void letItEnd() {
        released.complete(null);
    }

    @Test
    void aServerDoesNotCallItsOwnImportFailedWhileItCannotSave() {
        synchronized (shop.database) {
            shop.skip(Duration.ofSeconds(21));
            shop.runDueJobs();

            assertThat(statusOn(useCases)).isEqualTo(ImportJob.Status.RUNNING);
        }
    }

    @Test
    void anImportThatAnotherServerHasCalledFailedStaysFailed() {
        synchronized (shop.database) {
            shop.skip(Duration.ofSeconds(21));
            shop.runDueJobsOn(shop.anotherServer());
            assertThat(statusOn(useCases)).isEqualTo(ImportJob.Status.FAILED);
        }

        released.complete(null);
        shop.services.close();

        assertThat(statusOn(useCases)).isEqualTo(ImportJob.Status.FAILED);
    }

    @Test
    void anotherServerWaitsTwentySecondsBeforeItCallsAnImportFailed() {
        synchronized (shop.database) {
            shop.skip(Duration.ofSeconds(19));
            shop.runDueJobsOn(shop.anotherServer());

            assertThat(statusOn(useCases)).isEqualTo(ImportJob.Status.RUNNING);
        }
    }

    @Test
    void anImportThatHasEndedLeavesNoJob() {
        released.complete(null);
        shop.services.close();

        assertThat(shop.ports.jobs().keysOf(Job.Kind.WATCH_IMPORT)).isEmpty();
    }

    private ImportJob.Status statusOn(UseCases server) {
        return ok(server.imports().get(admin, id, ERRORS)).status();
    }
}
