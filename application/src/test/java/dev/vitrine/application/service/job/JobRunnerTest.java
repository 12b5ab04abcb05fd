package dev.vitrine.application.service.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.memory.MemoryShop;
import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.domain.failure.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobRunnerTest {
    private final MemoryShop shop = new MemoryShop(false);
    private final JobQueue queue = shop.ports.jobs();
    private final List<String> runs = new ArrayList<>();
    private final List<String> saved = new ArrayList<>();
    private Function<Job, JobResult> behaviour = job -> JobResult.DONE;
    private final JobRunner runner = newRunner();

    @Test
    void aJobWaitsForItsDueTime() {
        queue.schedule(job("a"), shop.now().plusSeconds(5));

        runner.poll();
        assertThat(runs).isEmpty();

        pollAfter(5);
        assertThat(runs).containsExactly("a");
    }

    @Test
    void aJobThatIsDoneIsRemoved() {
        schedule("a");

        runner.poll();

        assertThat(queue.keysOf(Job.Kind.SWEEP)).isEmpty();
    }

    @Test
    void aJobCanAskToRunAgain() {
        behaviour = job -> JobResult.runAgainAt(shop.now().plusSeconds(60));
        schedule("a");

        runner.poll();
        pollAfter(60);

        assertThat(runs).containsExactly("a", "a");
    }

    @Test
    void aJobThatThrowsWaitsTwiceAsLongEachTime() {
        Instant began = shop.now();
        var seconds = new ArrayList<Long>();
        behaviour = job -> {
            seconds.add(Duration.between(began, shop.now()).toSeconds());
            throw Reason.STORAGE_UNAVAILABLE.with().refusal();
        };
        schedule("a");

        runner.poll();
        IntStream.range(0, 40).forEach(second -> pollAfter(1));

        assertThat(seconds).containsExactly(0L, 5L, 15L, 35L);
    }

    @Test
    void aPauseHoldsTheRestOfTheDestinationsJobs() {
        behaviour = job -> job.key().equals("b")
                ? JobResult.failedUntil(null)
                        .withSave(
                                () -> queue.pause(job.destination(), shop.now().plusSeconds(30)))
                : JobResult.DONE;
        schedule("a", "b", "c", "d");

        runner.poll();
        pollAfter(29);
        assertThat(runs).containsExactly("a", "b");

        pollAfter(1);
        assertThat(runs).containsExactly("a", "b", "c", "d");
    }

    @Test
    void aPauseDoesNotHoldAnotherDestination() {
        queue.pause("relay", shop.now().plusSeconds(30));
        queue.schedule(new Job(Job.Kind.SWEEP, "paused", "relay"), shop.now());
        schedule("a");

        runner.poll();

        assertThat(runs).containsExactly("a");
    }

    @Test
    void manyJobsShareFewTransactions() {
        IntStream.range(0, 227).forEach(number -> schedule("job " + number));

        runner.poll();

        assertThat(runs).hasSize(227).doesNotHaveDuplicates();
        assertThat(Integer.parseInt(shop.database.current())).as("transactions").isEqualTo(17);
    }

    @Test
    void aSlowJobsResultIsSavedBeforeTheNextJobStarts() {
        var savedBefore = new ArrayList<Integer>();
        behaviour = job -> {
            savedBefore.add(saved.size());
            shop.skip(Duration.ofSeconds(3));
            return JobResult.DONE.withSave(() -> saved.add(job.key()));
        };
        schedule("a", "b", "c");

        runner.poll();

        assertThat(savedBefore).containsExactly(0, 1, 2);
    }

    @Test
    void aLongJobKeepsItsLeaseWhileItsServerPolls() {
        behaviour = job -> {
            for (int i = 0; i < 5; i++) {
                pollAfter(11);
                newRunner().poll();
            }
            return JobResult.DONE;
        };
        schedule("a");

        runner.poll();

        assertThat(runs).containsExactly("a");
    }

    @Test
    void onlyTheServerThatTookOverAJobSavesItsResult() {
        behaviour = job -> {
            behaviour = again -> JobResult.DONE.withSave(() -> saved.add("second server"));
            shop.skip(Duration.ofSeconds(20));
            newRunner().poll();
            return JobResult.DONE.withSave(() -> saved.add("first server"));
        };
        schedule("a");

        runner.poll();

        assertThat(saved).containsExactly("second server");
    }

    @Test
    void aClosedRunnerStartsNothing() {
        schedule("a");

        runner.close();
        runner.poll();

        assertThat(runs).isEmpty();
    }

    private JobRunner newRunner() {
        var handler = new JobHandler() {
            @Override
            public Job.Kind kind() {
                return Job.Kind.SWEEP;
            }

            @Override
            public JobResult run(Job job) {
                runs.add(job.key());
                return behaviour.apply(job);
            }
        };
        return new JobRunner(queue, shop.database, List.of(handler), Runnable::run, shop.ports.clock());
    }

    private void schedule(String... keys) {
        Arrays.stream(keys).forEach(key -> queue.schedule(job(key), shop.now()));
    }

    private void pollAfter(int seconds) {
        shop.skip(Duration.ofSeconds(seconds));
        runner.poll();
    }

    private static Job job(String key) {
        return Job.of(Job.Kind.SWEEP, key);
    }
}
