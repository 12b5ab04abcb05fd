package dev.vitrine.application.imports;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A problem's message can quote a cell of its file, and in a row whose cells have shifted, that can be an email or a
 * name. The digests of what is quoted are indexed, so an erasure matches whole values and never parts of a message.
 */
public final class ImportQuotes {
    private static final String ERASED = "[erased]";
    private static final String BEFORE_QUOTE = ": ";

    private ImportQuotes() {}

    /** Digests of the emails in the report's problems, and of the values that end them, read as names. */
    public static Set<Digest> in(ImportReport report) {
        return report.problems().stream().flatMap(ImportQuotes::in).collect(toSet());
    }

    /** The job without the message of any problem that quotes one of the values. */
    public static ImportJob redact(ImportJob job, Predicate<Digest> erased) {
        List<ImportReport.Problem> problems = job.report().problems().stream()
                .map(problem -> in(problem).anyMatch(erased)
                        ? new ImportReport.Problem(problem.row(), problem.code(), ERASED)
                        : problem)
                .toList();
        return new ImportJob(
                job.id(), job.status(), job.progress(), job.report().withProblems(problems));
    }

    private static Stream<Digest> in(ImportReport.Problem problem) {
        String message = problem.message();
        int colon = message.indexOf(BEFORE_QUOTE);
        Stream<Digest> quotedCell = Stream.of(message.substring(colon + 1))
                .filter(cell -> colon >= 0 && cell.codePoints().anyMatch(Character::isLetter))
                .map(AuthorEmail::digestOfName);
        return Stream.concat(EmailAddress.allIn(message).stream().map(EmailAddress::digest), quotedCell);
    }
}
