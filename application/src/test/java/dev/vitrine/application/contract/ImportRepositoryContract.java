package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportQuotes;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.spi.ImportRepository;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class ImportRepositoryContract extends PortContract {

    @Test
    void aJobComesBackWithTheTimeOfItsLastSave() {
        ImportJob running = save(jobWithProblem("Bad row"), NOW);
        ImportJob done = save(
                new ImportJob(running.id(), ImportJob.Status.DONE, new ImportJob.Progress(2, 2), running.report()),
                LATER);

        assertThat(ports.imports().find(running.id())).contains(new ImportRepository.Saved(done, LATER));
    }

    @Test
    void aReportIsFoundByAnEmailThatItQuotes() {
        ImportJob job = save(jobWithProblem("Not a date: ADA@example.com"), NOW);
        save(jobWithProblem("Not a date: nada@example.com"), NOW);

        assertThat(quoting(ADA_EMAIL.digest())).containsExactly(job);
    }

    @Test
    void aReportIsFoundByANameThatItQuotes() {
        ImportJob job = save(jobWithProblem("Not a date: Ada King"), NOW);
        save(jobWithProblem("Not a date: Ada Kingsley"), NOW);

        assertThat(quoting(AuthorEmail.digestOfName("Ada King"))).containsExactly(job);
    }

    @Test
    void aRedactedReportQuotesNothing() {
        ImportJob job = save(jobWithProblem("Not a date: ada@example.com"), NOW);
        save(ImportQuotes.redact(job, ADA_EMAIL.digest()::equals), NOW);

        assertThat(quoting(ADA_EMAIL.digest())).isEmpty();
    }

    @Test
    void pruningKeepsTheJobsFromTheCutoffOn() {
        ImportJob old = save(jobWithProblem("Not a date: ada@example.com"), NOW);
        ImportJob recent = save(jobWithProblem("Bad row"), LATER);
        write(() -> ports.imports().deleteOlderThan(LATER));

        assertThat(ports.imports().find(old.id())).isEmpty();
        assertThat(ports.imports().find(recent.id())).isPresent();
    }

    @Test
    void jobsAreListedNewestFirstWheneverTheyWereSaved() {
        ImportJob older = save(jobWithProblem("Bad row"), LATER);
        ImportJob newer = save(jobWithProblem("Bad row"), NOW);

        assertThat(ports.imports()
                        .list(new Window<>(ImportJob.NEWEST_FIRST, 2, null))
                        .items())
                .containsExactly(newer, older);
    }

    @Test
    void aPageOfJobsStartsAfterItsCursor() {
        save(jobWithProblem("Bad row"), NOW);
        ImportJob middle = save(jobWithProblem("Bad row"), NOW);
        ImportJob newest = save(jobWithProblem("Bad row"), NOW);

        Page<ImportJob> page = ports.imports()
                .list(new Window<>(ImportJob.NEWEST_FIRST, 1, newest.id().value()));

        assertThat(page.items()).containsExactly(middle);
        assertThat(page.hasNext()).isTrue();
    }

    private List<ImportJob> quoting(Digest value) {
        return ports.imports().quoting(List.of(value)).stream()
                .map(ImportRepository.Saved::job)
                .toList();
    }

    private ImportJob save(ImportJob job, Instant at) {
        write(() -> ports.imports().save(job, at));
        return job;
    }

    private static ImportJob jobWithProblem(String message) {
        var problem = new ImportReport.Problem(2, ErrorCode.INVALID, message);
        return new ImportJob(
                new ImportId(Ids.next(ImportId.PREFIX, NOW)),
                ImportJob.Status.RUNNING,
                new ImportJob.Progress(1, 2),
                new ImportReport(Layout.JUDGE_ME_REVIEWS, 0, 0, 1, 0, 1, List.of(problem), List.of()));
    }
}
