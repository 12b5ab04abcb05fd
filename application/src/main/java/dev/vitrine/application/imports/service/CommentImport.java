package dev.vitrine.application.imports.service;

import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.comment.service.Discussions;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Handle;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.value.TextRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;

/** Adds the comments that are missing, a batch of rows to a transaction. {@link CommentAdder} decides each row. */
public final class CommentImport {
    private static final int BATCH = 100;

    private final Frame frame;
    private final Guard guard;
    private final Transactions transactions;
    private final SubjectRepository subjects;
    private final CommentRepository comments;
    private final Discussions discussions;

    public CommentImport(
            Frame frame,
            Guard guard,
            Transactions transactions,
            SubjectRepository subjects,
            CommentRepository comments,
            Discussions discussions) {
        this.frame = frame;
        this.guard = guard;
        this.transactions = transactions;
        this.subjects = subjects;
        this.comments = comments;
        this.discussions = discussions;
    }

    void run(Run run) {
        new Pass(run).readAll();
    }

    /** The state of one run. */
    private final class Pass {
        private final Map<String, Optional<Subject>> byHandle = new HashMap<>();
        private final Map<String, IntSummaryStatistics> rowsOfUnknownProducts = new HashMap<>();
        private final List<CommentEntry> batch = new ArrayList<>();
        private final Run run;
        private final CommentAdder adder;

        Pass(Run run) {
            this.run = run;
            this.adder = new CommentAdder(run, frame, comments, discussions);
        }

        void readAll() {
            run.file.forEachComment(frame.now(), run, read -> {
                boolean unmoderated = read.details().unmoderated();
                CommentEntry entry = unmoderated && run.publishPending ? read.published() : read;
                run.publishable.addAndGet(unmoderated ? 1 : 0);
                run.show(() -> ImportReport.Preview.of(entry));
                queue(entry);
                run.advance(1);
            });
            flush();
            List<CommentEntry> waiting = adder.takeOrphans();
            int before;
            do {
                before = waiting.size();
                waiting.forEach(this::queue);
                flush();
                waiting = adder.takeOrphans();
            } while (waiting.size() < before);
            waiting.forEach(orphan -> run.note(orphan.row(), Reason.COMMENT_DOES_NOT_EXIST.at("parent_id")));
            rowsOfUnknownProducts.forEach(
                    (name, rows) -> run.note(rows.getMin(), Reason.HANDLE_UNKNOWN.with(name, rows.getCount())));
        }

        private void queue(CommentEntry entry) {
            batch.add(entry);
            if (batch.size() == BATCH) {
                flush();
            }
        }

        /** A row is refused before it writes anything, so the others of its batch can go on. */
        private void flush() {
            IntSupplier addAll = () -> batch.stream()
                    .mapToInt(
                            entry -> run.attempt(entry.row(), () -> add(entry)).orElse(0))
                    .sum();
            run.comments.addAndGet(
                    run.dry
                            ? addAll.getAsInt()
                            : transactions.run(() -> {
                                Set<SubjectId> locked = discussions.lockSubjects(
                                        batch.stream().flatMap(entry -> subjectOf(entry).stream()));
                                batch.forEach(entry -> byHandle.put(
                                        entry.kind() + entry.handle(),
                                        subjectOf(entry).filter(subject -> locked.contains(subject.id()))));
                                return addAll.getAsInt();
                            }));
            batch.clear();
        }

        private int add(CommentEntry entry) {
            if (subjectOf(entry).isEmpty() && entry.kind() == SubjectKind.PRODUCT) {
                rowsOfUnknownProducts
                        .computeIfAbsent(TextRule.excerpt(entry.handle(), 255), any -> new IntSummaryStatistics())
                        .accept(entry.row());
                return 0;
            }
            Subject subject = subjectOf(entry)
                    .orElseThrow(() -> Reason.ARTICLE_DOES_NOT_EXIST.with().refusal());
            guard.verdict(run.caller, Ability.CREATE_COMMENT, subject).enforce();
            return adder.add(entry, subject);
        }

        private Optional<Subject> subjectOf(CommentEntry entry) {
            return byHandle.computeIfAbsent(
                    entry.kind() + entry.handle(),
                    any -> Handle.parse(entry.handle()).flatMap(handle -> subjects.find(entry.kind(), handle)));
        }
    }
}
