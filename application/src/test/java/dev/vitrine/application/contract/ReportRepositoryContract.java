package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.Report;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class ReportRepositoryContract extends PortContract {
    private CommentId id;
    private Report report;

    @BeforeEach
    void insertReport() {
        id = insertComment().id();
        report = new Report(id, "ada", RejectionReason.SPAM, "Note", LATER);
        add(report);
    }

    @Test
    void openReportsComeOldestFirst() {
        var older = new Report(id, "bob", RejectionReason.FAKE, null, NOW);
        add(older);

        assertThat(ports.reports().openOn(List.of(id))).containsExactly(older, report);
    }

    @Test
    void aSecondReportByOneReporterIsRefused() {
        assertThat(add(report)).isFalse();
    }

    @Test
    void aReporterHasReportedOnlyTheirOwnComments() {
        List<CommentId> both = List.of(id, insertComment().id());

        assertThat(ports.reports().reportedBy("ada", both)).containsExactly(id);
        assertThat(ports.reports().reportedBy("bob", both)).isEmpty();
    }

    @Test
    void aDecidedReportIsNotOpen() {
        write(() -> ports.reports().closeOn(id));

        assertThat(ports.reports().openOn(List.of(id))).isEmpty();
    }

    @Test
    void aDecidedReportStillStands() {
        write(() -> ports.reports().closeOn(id));

        assertThat(add(report)).isFalse();
    }

    @Test
    void anOutdatedReportGivesWayToANewOne() {
        write(() -> ports.reports().closeOn(id));
        write(() -> ports.reports().outdateOn(id));

        assertThat(ports.reports().reportedBy("ada", List.of(id))).isEmpty();
        assertThat(add(report)).isTrue();
    }

    @Test
    void anOpenReportIsNeverOutdated() {
        write(() -> ports.reports().outdateOn(id));

        assertThat(ports.reports().reportedBy("ada", List.of(id))).containsExactly(id);
    }

    @Test
    void aReportersReportsIncludeTheOutdatedOnes() {
        write(() -> ports.reports().closeOn(id));
        write(() -> ports.reports().outdateOn(id));

        assertThat(ports.reports().reportsBy("ada")).containsExactly(report);
    }

    @Test
    void deletingOneReportLeavesTheOthers() {
        var other = new Report(id, "bob", RejectionReason.FAKE, null, NOW);
        add(other);
        write(() -> ports.reports().delete(report));

        assertThat(ports.reports().openOn(List.of(id))).containsExactly(other);
    }

    @Test
    void allReportsOnACommentCanBeDeleted() {
        write(() -> ports.reports().deleteOn(id));

        assertThat(ports.reports().reportsBy("ada")).isEmpty();
    }

    @Test
    void reportsAreDeletedWithTheirComment() {
        write(() -> ports.comments().delete(id));

        assertThat(ports.reports().reportsBy("ada")).isEmpty();
    }

    @Test
    void reportsAreDeletedWithTheirSubject() {
        write(() -> ports.subjects()
                .deleteSome(ports.comments().find(id).orElseThrow().subject().id()));

        assertThat(ports.reports().reportsBy("ada")).isEmpty();
    }

    private boolean add(Report given) {
        return inTransaction(() -> ports.reports().insert(given));
    }
}
