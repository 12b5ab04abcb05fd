package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.person.People;
import dev.vitrine.application.person.PersonExport;
import dev.vitrine.application.spi.Job;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.value.Ids;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom an export and an erasure cover. */
class PersonTest extends ImportTest {
    private static final String PLACEHOLDER = "support+anonymous@judge.me";
    private static final String FAMILY = "family@example.com";
    private static final String ZOE = "zoe@example.com";

    @ParameterizedTest
    @ValueSource(strings = {PLACEHOLDER, FAMILY})
    void erasingOneOfTheNamesAtAnImportedEmailLeavesTheOthers(String email) {
        importComments(row("Anna", email), row("Boris", email), row("Chen", email));

        erase(idOf("Anna"), null);

        assertThat(names()).containsExactlyInAnyOrder("Boris", "Chen");
    }

    @ParameterizedTest
    @ValueSource(strings = {PLACEHOLDER, FAMILY})
    void aLaterImportLeavesOutOnlyTheErasedName(String email) {
        CommentEntry anna = row("Anna", email);
        importComments(anna);
        erase(idOf("Anna"), null);

        importComments(anna, row("Dara", email));

        assertThat(names()).containsExactly("Dara");
    }

    @Test
    void theSameNameAtOneEmailIsOneAuthor() {
        importComments(row("Anna Ott", FAMILY), row("anna  ott", FAMILY.toUpperCase(Locale.ROOT)));

        assertThat(idOf("Anna Ott")).isEqualTo(idOf("anna  ott"));
    }

    @Test
    void theSameNameWithAPlaceholderIsTwoAuthors() {
        importComments(row("Anna", PLACEHOLDER), row("ANNA", PLACEHOLDER));

        assertThat(idOf("Anna")).isNotEqualTo(idOf("ANNA"));
    }

    @Test
    void erasingByAPlaceholderBansNobodyElseWhoComesWithIt() {
        importComments(row("Anna", PLACEHOLDER));
        erase(null, PLACEHOLDER);

        importComments(row("Boris", PLACEHOLDER));

        assertThat(names()).containsExactly("Boris");
    }

    @Test
    void thePreviewOfAnEmailShowsEveryName() {
        importComments(row("Anna", FAMILY), row("Boris", FAMILY));

        assertThat(export(null, FAMILY).names()).containsExactlyInAnyOrder("Anna", "Boris");
    }

    @Test
    void anEmailOnAnOrderLeadsOnlyToThePurchase() {
        Comment review = ok(write(account("yan", "yan@example.com"), 5.0));
        order(ZOE, "yan", newProduct("Cup"), false);

        PersonExport zoe = export(null, ZOE);
        assertThat(List.of(zoe.authorIds(), zoe.comments())).allMatch(List::isEmpty);
        assertThat(zoe.emails()).containsExactly(ZOE);
        assertThat(erase(null, ZOE)).isEqualTo(new People.Erased(0, 0, 0, 0, 1, 1));
        assertThat(stored(review).author().id()).isEqualTo("yan");
    }

    @Test
    void erasingAnOrdersEmailTakesOnlyWhatItsLinkWrote() {
        ProductId cup = newProduct("Cup");
        ok(write(account("yan", "yan@example.com"), 5.0));
        ok(review(linkOf(order(ZOE, "yan", cup, false)), cup));

        erase(null, ZOE);

        assertThat(names()).containsExactly("Name of yan");
    }

    @Test
    void anAccountsIdDoesNotLeadToTheGuestAtTheEmailOnItsOrder() {
        order(ZOE, "yan", newProduct("Cup"), false);
        ok(review(linkOf(order(ZOE, null, product, false)), product));

        assertThat(erase("yan", null).comments()).isZero();
    }

    @Test
    void anAccountsIdDoesNotLeadToAnotherAccountWithTheSameEmail() {
        Stream.of("ada", "bo").forEach(id -> ok(write(account(id, FAMILY), 5.0)));

        erase("ada", null);

        assertThat(names()).containsExactly("Name of bo");
    }

    @Test
    void anAccountsIdLeadsOnlyToItsOwnNameAmongThoseImportedWithItsEmail() {
        importComments(row("Name of ada", FAMILY), row("Boris", FAMILY));
        ok(write(account("ada", FAMILY), null));

        erase("ada", null);

        assertThat(names()).containsExactly("Boris");
    }

    @Test
    void anAccountsIdDoesNotLeadToTheOnlyOtherNameImportedWithItsEmail() {
        importComments(row("Boris", FAMILY));
        ok(write(account("ada", FAMILY), null));

        erase("ada", null);

        assertThat(names()).containsExactly("Boris");
    }

    @Test
    void guestsWhoseOrdersBearAPlaceholderAreDifferentAuthors() {
        ok(review(linkOf(order("noreply@shop.example", null, product, false)), product));

        assertAccepted(review(linkOf(order("noreply@shop.example", null, product, false)), product));
    }

    @Test
    void someoneWhoOnlyVotedIsExportedByTheirEmail() {
        ok(vote(account("zoe", ZOE), ok(write(customer, 4.0)), 1));

        PersonExport zoe = export(null, ZOE);

        assertThat(zoe.names()).containsExactly("Name of zoe");
        assertThat(zoe.votes()).hasSize(1);
    }

    @Test
    void theExportOfWhoeverRanAnImportHoldsNoShoppersText() {
        importComments(row("Anna", FAMILY));

        PersonExport employee = export(admin.actor().id(), null);

        assertThat(employee.auditEntries())
                .extracting(PersonExport.AuditData::mutationName)
                .contains("commentCreate");
        assertThat(employee.toString()).doesNotContain("Anna");
    }

    @Test
    void erasingWhoeverRanAnImportLeavesTheShoppersHistory() {
        importComments(row("Anna", FAMILY));
        PersonExport before = export(null, FAMILY);

        erase(admin.actor().id(), null);

        assertThat(export(null, FAMILY)).isEqualTo(before);
    }

    @Test
    void anErasureBlanksOnlyAProblemThatQuotesTheWholeName() {
        ok(write(callerFor(new Actor("ann", "Ann", null, Set.of(Role.CUSTOMER))), 5.0));
        var id = new ImportId(Ids.next(ImportId.PREFIX, shop.now()));
        List<ImportReport.Problem> problems = Stream.of(
                        "body cannot be blank", "date is not a date: Ann", "date is not a date: Anna")
                .map(message -> new ImportReport.Problem(2, ErrorCode.INVALID, message))
                .toList();
        shop.ports
                .imports()
                .save(
                        new ImportJob(
                                id,
                                ImportJob.Status.DONE,
                                new ImportJob.Progress(0, 0),
                                dryRun(List.of(), List.of()).withProblems(problems)),
                        shop.now());

        erase("ann", null);

        assertThat(ok(useCases.imports().get(admin, id, ERRORS)).report().problems())
                .extracting(ImportReport.Problem::message)
                .containsExactly("body cannot be blank", "[erased]", "date is not a date: Anna");
    }

    @Test
    void aPersonWithManyRowsIsErasedInSeveralTransactionsWithOneAuditEntry() {
        importComments(
                IntStream.range(0, 250).mapToObj(i -> row("Name " + i, FAMILY)).toArray(CommentEntry[]::new));
        long commitsBefore = Long.parseLong(shop.ports.revision().current());

        assertThat(erase(null, FAMILY)).isEqualTo(new People.Erased(250, 0, 0, 0, 0, 250));

        assertThat(Long.parseLong(shop.ports.revision().current()) - commitsBefore)
                .isEqualTo(3);
        assertThat(audited()).containsOnlyOnce("personErase");
        assertThat(shop.ports.jobs().keysOf(Job.Kind.FINISH_ERASURE)).isEmpty();
    }

    @Test
    void aJobFinishesAnErasureThatWasCutShort() {
        importComments(
                IntStream.range(0, 250).mapToObj(i -> row("Name " + i, FAMILY)).toArray(CommentEntry[]::new));
        shop.database.failAfter(1);
        assertRefused(
                useCases.people().erase(admin, new People.PersonQuery(null, FAMILY), ERRORS),
                Reason.STORAGE_UNAVAILABLE);
        assertThat(current().tally().comments()).isEqualTo(150);

        shop.skip(Duration.ofMinutes(1));
        shop.runDueJobs();

        assertThat(current().tally().comments()).isZero();
    }

    @Test
    void theIdThatErasedActorsGetNamesNobody() {
        ok(write(customer, 5.0));
        erase(customer.actor().id(), null);

        assertThat(erase(AuditEntry.ERASED_ACTOR, null)).isEqualTo(People.Erased.NOTHING);
    }

    private static CommentEntry row(String name, String email) {
        return new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "jug",
                name,
                email,
                RemarkEdit.of(null, "Words of " + name, 5.0),
                CommentStatus.PUBLISHED,
                WRITTEN,
                null,
                null);
    }

    private Stream<Author> authors() {
        return ok(useCases.comments().list(admin, new CommentQuery(null, null, PAGE), ERRORS)).items().stream()
                .map(Comment::author);
    }

    private Stream<String> names() {
        return authors().map(Author::name);
    }

    private String idOf(String name) {
        return authors()
                .filter(author -> name.equals(author.name()))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private PersonExport export(String authorId, String email) {
        return ok(useCases.people().export(admin, new People.PersonQuery(authorId, email), ERRORS));
    }

    private People.Erased erase(String authorId, String email) {
        return ok(useCases.people().erase(admin, new People.PersonQuery(authorId, email), ERRORS));
    }
}
