package dev.vitrine.application.service.imports;

import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.service.catalog.SubjectDeletion;
import dev.vitrine.application.service.comment.CommentLocks;
import dev.vitrine.application.service.comment.CommentWriter;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.ImportRecords;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.application.spi.Tombstones;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.command.InternalCommand;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds the comments that are missing, a batch of rows to a transaction. {@link CommentAdder} decides each row. */
public final class CommentImport {
    private static final int BATCH = 100;

    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final SubjectRepository subjects;
    private final CommentRepository comments;
    private final ImportRecords records;
    private final CommentLocks locks;
    private final CommentWriter writer;
    private final ImportedAuthors authors;
    private final Transactions transactions;
    private final SubjectDeletion deletion;
    private final PhotoImport photos;

    public CommentImport(
            UseCaseRunner runner,
            Authorizer authorizer,
            SubjectRepository subjects,
            CommentRepository comments,
            ImportRecords records,
            CommentLocks locks,
            CommentWriter writer,
            ImportedAuthors authors,
            Transactions transactions,
            SubjectDeletion deletion,
            PhotoImport photos) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.subjects = subjects;
        this.comments = comments;
        this.records = records;
        this.locks = locks;
        this.writer = writer;
        this.authors = authors;
        this.transactions = transactions;
        this.deletion = deletion;
        this.photos = photos;
    }

    void run(ImportRun run) {
        new Pass(this, run).readAll();
    }

    /** The state of one run. */
    private static final class Pass {
        private final Map<String, Optional<Subject>> byName = new HashMap<>();
        private final Map<String, IntSummaryStatistics> rowsOfUnknownProducts = new HashMap<>();
        private final List<CommentEntry> batch = new ArrayList<>();
        private final CommentImport ports;
        private final ImportRun run;
        private final CommentAdder adder;

        Pass(CommentImport ports, ImportRun run) {
            this.ports = ports;
            this.run = run;
            this.adder =
                    new CommentAdder(run, ports.comments, ports.records, ports.writer, ports.authors, ports.photos);
        }

        void readAll() {
            run.file.forEachComment(ports.runner.now(), run, read -> {
                CommentEntry entry = withOptions(read);
                run.preview(() -> ImportReport.Preview.of(entry));
                run.omitted(
                        entry.row(),
                        Omission.ENDS_OF_LONG_TEXTS,
                        entry.shortenedContent().equals(entry.content()) ? 0 : 1);
                queue(entry);
                run.advance(1);
            });
            flush();
            List<CommentEntry> waiting = adder.takeOrphans();
            for (int before = Integer.MAX_VALUE; waiting.size() < before; waiting = adder.takeOrphans()) {
                before = waiting.size();
                waiting.forEach(this::queue);
                flush();
            }
            waiting.forEach(orphan -> run.addProblem(orphan.row(), Reason.COMMENT_DOES_NOT_EXIST.at("parent_id")));
            rowsOfUnknownProducts.forEach(
                    (name, rows) -> run.addProblem(rows.getMin(), Reason.HANDLE_UNKNOWN.with(name, rows.getCount())));
        }

        private CommentEntry withOptions(CommentEntry read) {
            boolean publishable = read.details().unmoderated();
            boolean verifiable = read.details().requested() && !read.details().verified();
            run.publishable.addAndGet(publishable ? 1 : 0);
            run.verifiable.addAndGet(verifiable ? 1 : 0);
            CommentEntry entry = publishable && run.options.publishPending() ? read.published() : read;
            return verifiable && run.options.verifyRequested() ? entry.verified() : entry;
        }

        private void queue(CommentEntry entry) {
            batch.add(entry);
            if (batch.size() == BATCH) {
                flush();
            }
        }

        private void flush() {
            if (run.dry) {
                run.comments.addAndGet(addBatch(null));
            } else if (!batch.isEmpty()) {
                run.comments.addAndGet(run.retryWhileBusy(this::writeBatch));
            }
            batch.clear();
            ports.photos.addAll(run, adder.takePhotos());
        }

        /** The comments of a deleted product keep their ids until they are removed, and a file may bring the same ids. */
        private int writeBatch() {
            boolean hasOwnIds = batch.stream().anyMatch(entry -> entry.original() != null);
            if (hasOwnIds) {
                ports.deletion.finishAll();
            }
            return ports.runner.writeOrThrow(run.caller, InternalCommand.of("importCreate", Ability.IMPORT), work -> {
                ports.transactions.lock(Tombstones.LOCK);
                Set<SubjectId> locked =
                        ports.locks.lockSubjects(batch.stream().flatMap(entry -> subjectOf(entry).stream()));
                if (hasOwnIds && ports.deletion.isUnfinished()) {
                    throw Reason.BUSY.with().refusal();
                }
                batch.forEach(entry ->
                        byName.put(nameOf(entry), subjectOf(entry).filter(subject -> locked.contains(subject.id()))));
                return addBatch(work);
            });
        }

        /** A row is refused before it writes anything, so the others of its batch can go on. */
        private int addBatch(@Nullable UnitOfWork work) {
            adder.beginBatch();
            return batch.stream()
                    .mapToInt(entry ->
                            run.attempt(entry.row(), () -> add(entry, work)).orElse(0))
                    .sum();
        }

        private int add(CommentEntry entry, @Nullable UnitOfWork work) {
            if (subjectOf(entry).isEmpty() && entry.kind() == SubjectKind.PRODUCT) {
                rowsOfUnknownProducts
                        .computeIfAbsent(entry.subjectName(), any -> new IntSummaryStatistics())
                        .accept(entry.row());
                return 0;
            }
            Subject subject = subjectOf(entry)
                    .orElseThrow(() -> Reason.ARTICLE_DOES_NOT_EXIST.with().refusal());
            ports.authorizer
                    .verdict(run.caller, Ability.CREATE_COMMENT, subject)
                    .enforce();
            return adder.add(entry, subject, ports.runner.now(), work);
        }

        private Optional<Subject> subjectOf(CommentEntry entry) {
            return byName.computeIfAbsent(
                    nameOf(entry),
                    any -> entry.subjectKeys().stream()
                            .flatMap(key -> ports.subjects.find(entry.kind(), key).stream())
                            .findFirst());
        }

        private static String nameOf(CommentEntry entry) {
            return entry.kind() + entry.subjectKeys().toString();
        }
    }
}
