package dev.vitrine.application.service.imports;

import static java.util.Comparator.comparing;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.Omission;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The state of one running import or dry run. Another thread may read it at any time. */
final class ImportRun implements ExportFile.Listener {
    private static final int MAX_PROBLEMS = 10_000;
    private static final int MAX_TRIES = 60;
    private static final int MAX_PREVIEW = 50;
    private static final int MAX_ROWS_NAMED = 20;

    final Caller caller;
    final ExportFile file;
    final ImportFile options;
    final boolean dry;
    final DownloadRetries retries = new DownloadRetries();
    final AtomicInteger products = new AtomicInteger();
    final AtomicInteger images = new AtomicInteger();
    final AtomicInteger comments = new AtomicInteger();
    final AtomicInteger photos = new AtomicInteger();
    final AtomicInteger skipped = new AtomicInteger();
    final AtomicInteger pending = new AtomicInteger();
    final AtomicInteger publishable = new AtomicInteger();
    final AtomicInteger updated = new AtomicInteger();
    final AtomicInteger verifiable = new AtomicInteger();
    final AtomicInteger total;

    private final AtomicInteger done = new AtomicInteger();
    private final List<ImportReport.Problem> problems = new ArrayList<>();
    private final List<ImportReport.Preview> preview = new ArrayList<>();
    private final Map<Omission, ImportReport.Omitted> omissions = new EnumMap<>(Omission.class);
    private int problemCount;
    private volatile boolean stopped;

    ImportRun(Caller caller, ExportFile file, ImportFile options, boolean dry) {
        this.caller = caller.forImport();
        this.file = file;
        this.options = options;
        this.dry = dry;
        this.total = new AtomicInteger(file.rows());
    }

    /**
     * Records a refusal as a problem of the row, and returns nothing. If storage is unavailable, the whole import ends
     * instead.
     */
    <T> Optional<T> attempt(int row, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            Failure first = refusal.failures().get(0);
            if (first.reason() == Reason.STORAGE_UNAVAILABLE) {
                throw refusal;
            }
            refused(row, refusal);
            return Optional.empty();
        }
    }

    /** Tries a write again when it has waited too long for a lock, which leaves nothing changed. */
    <T> T retryWhileBusy(Supplier<T> write) {
        for (int tries = 1; ; tries++) {
            try {
                return write.get();
            } catch (Refusal refusal) {
                Reason reason = refusal.failures().get(0).reason();
                if (tries == MAX_TRIES || (reason != Reason.BUSY && reason != Reason.MEDIA_CANNOT_BE_MODIFIED)) {
                    throw refusal;
                }
                advance(0);
            }
        }
    }

    @Override
    public void refused(int row, Refusal refusal) {
        refusal.failures().forEach(failure -> addProblem(row, failure));
    }

    @Override
    public synchronized void omitted(int row, Omission what, int count) {
        if (count > 0) {
            ImportReport.Omitted before = omissions.getOrDefault(
                    what,
                    new ImportReport.Omitted(
                            what, 0, List.of(), caller.messages().of(what)));
            omissions.put(
                    what,
                    new ImportReport.Omitted(
                            what,
                            before.count() + count,
                            Stream.concat(before.rows().stream(), Stream.of(row))
                                    .distinct()
                                    .limit(MAX_ROWS_NAMED)
                                    .toList(),
                            before.message()));
        }
    }

    synchronized void addProblem(int row, Failure failure) {
        if (++problemCount <= MAX_PROBLEMS || row == 0) {
            problems.add(new ImportReport.Problem(
                    row, failure.code(), caller.messages().of(failure)));
        }
    }

    synchronized void preview(Supplier<ImportReport.Preview> record) {
        if (dry && preview.size() < MAX_PREVIEW) {
            preview.add(record.get());
        }
    }

    /** Counts progress, and ends the import if it has been told to stop. */
    void advance(int steps) {
        done.addAndGet(steps);
        if (stopped) {
            throw Reason.IMPORT_INTERRUPTED.with().refusal();
        }
    }

    void finish() {
        done.set(total.get());
    }

    void stop() {
        stopped = true;
    }

    /** A running job is saved often, so its problems are only counted. */
    ImportJob asJob(ImportId id, ImportJob.Status status) {
        return new ImportJob(
                id,
                status,
                new ImportJob.Progress(done.get(), total.get()),
                report(status != ImportJob.Status.RUNNING));
    }

    synchronized ImportReport report(boolean withProblems) {
        return new ImportReport(
                file.layout(),
                products.get(),
                images.get(),
                comments.get(),
                skipped.get(),
                problemCount,
                withProblems
                        ? problems.stream()
                                .sorted(comparing(ImportReport.Problem::row))
                                .toList()
                        : List.of(),
                List.copyOf(preview),
                pending.get(),
                publishable.get(),
                List.copyOf(omissions.values()),
                withProblems ? file.ignoredColumns() : List.of(),
                photos.get(),
                updated.get(),
                verifiable.get());
    }
}
