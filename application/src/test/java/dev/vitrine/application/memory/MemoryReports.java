package dev.vitrine.application.memory;

import dev.vitrine.application.comment.spi.ReportRepository;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Report;
import java.util.Collection;
import java.util.List;
import java.util.Map;

record MemoryReports(MemoryTables tables) implements ReportRepository {
    @Override
    public boolean insert(Report report) {
        return tables.reports.putIfAbsent(
                        report.commentId().value() + " " + report.reporterId(), Map.entry(report, true))
                == null;
    }

    @Override
    public List<Report> openOn(Collection<CommentId> ids) {
        return tables.reports.values().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .filter(report -> ids.contains(report.commentId()))
                .toList();
    }

    @Override
    public List<Report> reportsBy(String reporterId) {
        return tables.reports.values().stream()
                .map(Map.Entry::getKey)
                .filter(report -> report.reporterId().equals(reporterId))
                .toList();
    }

    @Override
    public void closeOn(CommentId id) {
        tables.reports.replaceAll(
                (key, report) -> Map.entry(report.getKey(), report.getValue() && !key.startsWith(id.value())));
    }

    @Override
    public void deleteOn(CommentId id) {
        tables.reports.keySet().removeIf(key -> key.startsWith(id.value()));
    }

    @Override
    public void delete(Report report) {
        tables.reports.remove(report.commentId().value() + " " + report.reporterId());
    }
}
