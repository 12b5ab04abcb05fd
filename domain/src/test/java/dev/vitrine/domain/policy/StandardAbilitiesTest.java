package dev.vitrine.domain.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.Change;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StandardAbilitiesTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private static final Actor ADA = new Actor("ada", null, null, Set.of(Role.CUSTOMER));

    private final Comment comment = Comment.write(
            CommentThread.on(Subject.create(new NewSubject(SubjectKind.PRODUCT, "Jug", null, null), NOW)),
            Author.of(ADA),
            new RemarkEdit(Change.keep(), Change.to("Pours well"), Change.keep()),
            Scale.WHOLE_STARS,
            CommentStatus.PUBLISHED,
            NOW);

    @ParameterizedTest
    @CsvSource({"60, 3599, true", "60, 3600, false", "0, 99999999, true"})
    void anAuthorEditsWithinTheWindow(int windowMinutes, long secondsLater, boolean allowed) {
        var abilities = new StandardAbilities(Duration.ofMinutes(windowMinutes));

        assertThat(abilities
                        .on(ADA, Ability.UPDATE_COMMENT, comment, NOW.plusSeconds(secondsLater))
                        .allowed())
                .isEqualTo(allowed);
    }

    @Test
    void notEvenAnAdminRewritesAnothersComment() {
        assertThat(new StandardAbilities(Duration.ZERO)
                        .on(Actor.OPERATOR, Ability.UPDATE_COMMENT, comment, NOW)
                        .objections())
                .extracting(Failure::reason)
                .containsExactly(Reason.NOT_THE_AUTHOR);
    }

    @ParameterizedTest
    @CsvSource({"ada, CUSTOMER, true", "bob, CUSTOMER, false", "eve, EDITOR, false", "max, MODERATOR, true"})
    void aWaitingCommentIsHiddenFromWhoeverNeitherWroteNorModerates(String id, Role role, boolean allowed) {
        Comment waiting = Comment.write(
                comment.thread(),
                Author.of(ADA),
                new RemarkEdit(Change.keep(), Change.to("Drips"), Change.keep()),
                Scale.WHOLE_STARS,
                CommentStatus.PENDING,
                NOW);
        var reader = new Actor(id, null, null, Set.of(role));

        assertThat(new StandardAbilities(Duration.ZERO)
                        .on(reader, Ability.READ_COMMENT, waiting, NOW)
                        .allowed())
                .isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({"CUSTOMER, false", "EDITOR, true", "MODERATOR, true", "ADMIN, true"})
    void onlyStaffListDrafts(Role role, boolean listed) {
        Subject draft = Subject.create(new NewSubject(SubjectKind.PRODUCT, "Jug", null, PublicationStatus.DRAFT), NOW);

        assertThat(scopeOf(role).covers(draft)).isEqualTo(listed);
    }

    @ParameterizedTest
    @CsvSource({"CUSTOMER, false", "EDITOR, false", "MODERATOR, true", "ADMIN, true"})
    void onlyModeratorsListHiddenThreads(Role role, boolean listed) {
        assertThat(scopeOf(role).coversHiddenThreads()).isEqualTo(listed);
    }

    @ParameterizedTest
    @EnumSource(names = {"VOTE_ON_COMMENT", "REPORT_COMMENT", "REPLY_TO_COMMENT"})
    void nobodyReactsToACommentThatIsNotPublished(Ability ability) {
        assertThat(objectionsToAdmin(ability, comment.moderate(CommentStatus.PENDING)))
                .containsExactly(Reason.COMMENT_NOT_PUBLISHED);
    }

    @Test
    void aPlaceholderCanOnlyBeRead() {
        assertThat(objectionsToAdmin(Ability.READ_COMMENT, comment.placeholder()))
                .isEmpty();
        assertThat(objectionsToAdmin(Ability.MODERATE_COMMENT, comment.placeholder()))
                .containsExactly(Reason.COMMENT_DELETED);
    }

    @Test
    void nobodyRepliesToTheDeepestComment() {
        Comment deepest = comment.in(new CommentThread(comment.subject(), comment.id(), CommentThread.MAX_DEPTH));

        assertThat(objectionsToAdmin(Ability.REPLY_TO_COMMENT, deepest)).containsExactly(Reason.NESTED_TOO_DEEP);
    }

    @Test
    void aPolicyDeniesWhatItDoesNotOverride() {
        var silent = new Abilities() {};

        assertThat(silent.attempt(Actor.OPERATOR, Ability.READ_COMMENT)).isEqualTo(Verdict.DENY);
        assertThat(silent.on(Actor.OPERATOR, Ability.READ_COMMENT, comment, NOW))
                .isEqualTo(Verdict.DENY);
        assertThat(silent.scope(Actor.OPERATOR)).isEqualTo(Scope.NOTHING);
    }

    @ParameterizedTest
    @CsvSource({"ada, CUSTOMER, true", "bob, CUSTOMER, false", "max, MODERATOR, true"})
    void aPendingPhotoIsSeenByWhoeverMaySeeItsAuthorsEmail(String id, Role role, boolean allowed) {
        var actor = new Actor(id, null, null, Set.of(role));

        assertThat(allows(actor, Ability.READ_PHOTO, new CommentPhoto(comment, Examples.photo(CommentStatus.PENDING))))
                .isEqualTo(allowed);
        assertThat(allows(actor, Ability.READ_AUTHOR_EMAIL, comment)).isEqualTo(allowed);
    }

    @Test
    void anApprovedPhotoIsPublicOnlyWithItsComment() {
        Photo photo = Examples.photo(CommentStatus.PUBLISHED);

        assertThat(allows(Actor.ANONYMOUS, Ability.READ_PHOTO, new CommentPhoto(comment, photo)))
                .isTrue();
        assertThat(allows(
                        Actor.ANONYMOUS,
                        Ability.READ_PHOTO,
                        new CommentPhoto(comment.moderate(CommentStatus.PENDING), photo)))
                .isFalse();
    }

    @Test
    void onADraftAnAuthorCanOnlyTakeTheirCommentBack() {
        Comment onDraft = comment.in(CommentThread.on(
                Subject.create(new NewSubject(SubjectKind.PRODUCT, "Jug", null, PublicationStatus.DRAFT), NOW)));

        assertThat(Stream.of(Ability.values()).filter(ability -> allows(ADA, ability, onDraft)))
                .containsExactly(Ability.DELETE_COMMENT, Ability.DELETE_PHOTO);
    }

    @Test
    void aReplyToAPendingCommentIsHiddenFromVisitors() {
        Comment reply = Examples.write(comment.moderate(CommentStatus.PENDING).replies(), "Reply", null);

        assertThat(allows(Actor.ANONYMOUS, Ability.READ_COMMENT, reply)).isFalse();
    }

    private static boolean allows(Actor actor, Ability ability, Resource resource) {
        return new StandardAbilities(Duration.ZERO)
                .on(actor, ability, resource, NOW)
                .allowed();
    }

    private static Stream<Reason> objectionsToAdmin(Ability ability, Comment on) {
        return new StandardAbilities(Duration.ZERO)
                .on(Actor.OPERATOR, ability, on, NOW).objections().stream().map(Failure::reason);
    }

    private static Scope scopeOf(Role role) {
        return new StandardAbilities(Duration.ZERO).scope(new Actor("bob", null, null, Set.of(role)));
    }
}
