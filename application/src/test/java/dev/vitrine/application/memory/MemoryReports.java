package dev.vitrine.application.memory;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.spi.ReportRepository;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Report;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

record MemoryReports(MemoryTables tables) implements ReportRepository {
    @Override
    public boolean insert(Report report) {
        boolean free =
                reportedBy(report.reporterId(), List.of(report.commentId())).isEmpty();
        if (free) {
            tables.reports.put(keyOf(report), new Row(report, State.OPEN));
        }
        return free;
    }

    @Override
    public Set<CommentId> reportedBy(String reporterId, Collection<CommentId> ids) {
        return where(row -> row.state() != State.OUTDATED
                        && row.report().reporterId().equals(reporterId))
                .stream()
                .map(Report::commentId)
                .filter(ids::contains)
                .collect(toSet());
    }

    @Override
    public void outdateOn(CommentId id) {
        move(id, State.DECIDED, State.OUTDATED);
    }

    @Override
    public List<Report> openOn(Collection<CommentId> ids) {
        return where(
                row -> row.state() == State.OPEN && ids.contains(row.report().commentId()));
    }

    @Override
    public List<Report> reportsBy(String reporterId) {
        return where(row -> row.report().reporterId().equals(reporterId));
    }

    @Override
    public void closeOn(CommentId id) {
        move(id, State.OPEN, State.DECIDED);
    }

    @Override
    public void deleteOn(CommentId id) {
        tables.reports.keySet().removeIf(key -> key.startsWith(id.value()));
    }

    @Override
    public void delete(Report report) {
        tables.reports.remove(keyOf(report));
    }

    private void move(CommentId id, State from, State to) {
        tables.reports.replaceAll(
                (key, row) -> key.startsWith(id.value()) && row.state() == from ? new Row(row.report(), to) : row);
    }

    private List<Report> where(Predicate<Row> condition) {
        return tables.reports.values().stream()
                .filter(condition)
                .map(Row::report)
                .sorted(comparing(Report::createdAt))
                .toList();
    }

    private static String keyOf(Report report) {
        return report.commentId().value() + " " + report.reporterId();
    }

    record Row(Report report, State state) {}

    enum State {
        OPEN,
        DECIDED,
        OUTDATED
    }
}
