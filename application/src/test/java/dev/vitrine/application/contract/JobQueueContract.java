package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class JobQueueContract extends PortContract {
    private static final Job FIRST = new Job(Job.Kind.DELIVER_WEBHOOK, "b", "shop");
    private static final Job SECOND = new Job(Job.Kind.DELIVER_WEBHOOK, "a", "shop");
    private static final Job ELSEWHERE = new Job(Job.Kind.DELIVER_WEBHOOK, "c", "shop2");

    @Test
    void onlyDestinationsWithADueJobAreListed() {
        schedule(FIRST, LATER);
        schedule(ELSEWHERE, NOW);
        schedule(Job.of(Job.Kind.SWEEP, ""), NOW);

        assertThat(ports.jobs().destinationsWithDueJobs(NOW)).containsExactlyInAnyOrder("shop2", "SWEEP");
    }

    @Test
    void aClaimTakesTheDestinationsJobsThatHaveBeenDueLongest() {
        schedule(SECOND, NOW);
        schedule(FIRST, NOW.minusSeconds(1));
        schedule(ELSEWHERE, NOW.minusSeconds(2));

        assertThat(claim(1, NOW)).extracting(JobQueue.Claim::job).containsExactly(FIRST);
    }

    @Test
    void jobsThatAreDueTogetherComeInTheOrderOfTheirKeys() {
        schedule(FIRST, NOW);
        schedule(SECOND, NOW);

        assertThat(claim(9, NOW)).extracting(JobQueue.Claim::job).containsExactly(SECOND, FIRST);
    }

    @Test
    void aClaimedJobIsDueAgainOnlyWhenItsLeaseEnds() {
        claimFirst();

        assertThat(claim(9, LATER.minusMillis(1))).isEmpty();
        assertThat(claim(9, LATER)).hasSize(1);
    }

    @Test
    void renewingExtendsTheLease() {
        JobQueue.Claim claim = claimFirst();

        write(() -> ports.jobs().renew(claim, LATER.plusSeconds(1)));

        assertThat(claim(9, LATER)).isEmpty();
    }

    @Test
    void releasingWithoutATimeRemovesTheJob() {
        assertThat(release(claimFirst(), null, 0)).isTrue();

        assertThat(ports.jobs().keysOf(Job.Kind.DELIVER_WEBHOOK)).isEmpty();
    }

    @Test
    void theNextClaimHasTheCountOfFailures() {
        release(claimFirst(), NOW, 3);

        assertThat(claim(9, NOW)).extracting(JobQueue.Claim::failures).containsExactly(3);
    }

    @Test
    void aClaimNoLongerCountsOnceAnotherServerHasTheJob() {
        JobQueue.Claim late = claimFirst();
        claim(9, LATER);

        assertThat(release(late, null, 0)).isFalse();
    }

    @Test
    void aClaimNoLongerCountsOnceTheJobIsScheduledAgain() {
        JobQueue.Claim late = claimFirst();
        schedule(FIRST, NOW);

        assertThat(release(late, null, 0)).isFalse();
        assertThat(ports.jobs().countDue(Job.Kind.DELIVER_WEBHOOK, NOW)).isOne();
    }

    @Test
    void aPausedDestinationHasNothingDueUntilThePauseEnds() {
        schedule(FIRST, NOW);

        write(() -> ports.jobs().pause("shop", LATER));

        assertThat(ports.jobs().destinationsWithDueJobs(NOW)).isEmpty();
        assertThat(claim(9, NOW)).isEmpty();
        assertThat(claim(9, LATER)).hasSize(1);
    }

    @Test
    void aShortPauseDoesNotEndALongOne() {
        schedule(FIRST, NOW);
        write(() -> ports.jobs().pause("shop", LATER));

        write(() -> ports.jobs().pause("shop", NOW));

        assertThat(claim(9, NOW)).isEmpty();
    }

    @Test
    void aLongPauseExtendsAShortOne() {
        schedule(FIRST, NOW);
        write(() -> ports.jobs().pause("shop", NOW));

        write(() -> ports.jobs().pause("shop", LATER));

        assertThat(claim(9, NOW)).isEmpty();
    }

    @Test
    void resumingEndsThePause() {
        schedule(FIRST, NOW);
        write(() -> ports.jobs().pause("shop", LATER));

        write(() -> ports.jobs().resume("shop"));

        assertThat(claim(9, NOW)).hasSize(1);
    }

    @Test
    void pausedJobsAreNotCountedAsDue() {
        schedule(FIRST, NOW);
        schedule(ELSEWHERE, NOW);

        write(() -> ports.jobs().pause("shop", LATER));

        assertThat(ports.jobs().countDue(Job.Kind.DELIVER_WEBHOOK, NOW)).isOne();
    }

    @Test
    void removingAJobLeavesTheOthers() {
        schedule(FIRST, NOW);
        schedule(SECOND, LATER);

        write(() -> ports.jobs().remove(FIRST));

        assertThat(ports.jobs().keysOf(Job.Kind.DELIVER_WEBHOOK)).containsExactly(SECOND.key());
    }

    private void schedule(Job job, Instant dueAt) {
        write(() -> ports.jobs().schedule(job, dueAt));
    }

    /** Its lease ends at {@code LATER}. */
    private JobQueue.Claim claimFirst() {
        schedule(FIRST, NOW);
        return claim(1, NOW).get(0);
    }

    private List<JobQueue.Claim> claim(int limit, Instant now) {
        return inTransaction(() -> ports.jobs().claim("shop", limit, now, now.plusSeconds(60)));
    }

    private boolean release(JobQueue.Claim claim, Instant dueAt, int failures) {
        return inTransaction(() -> ports.jobs().release(claim, dueAt, failures));
    }
}
