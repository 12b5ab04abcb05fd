package dev.vitrine.application.service.access;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.MemoryBudget;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.ImageLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** Reads request bodies within their limits. */
public final class IntakeService implements Intake {
    private static final int PLAIN_LIMIT = 1 << 20;
    private static final int SMALL_BODY = 64 << 10;
    private static final int SMALL_ANSWER = 4 << 20;

    /** The bytes, a parser's UTF-16 buffer, the string and the decoded file can all be alive at once. */
    private static final int COPIES_WHILE_PARSING = 6;

    private final Authorizer authorizer;
    private final long uploadLimit;
    private final MemoryBudget budget;
    private final MemoryBudget answers;
    private final MemoryBudget customers;
    private final CustomerUploads uploads = new CustomerUploads();

    public IntakeService(Authorizer authorizer, ImageLimits limits, MemoryBudget budget, MemoryBudget answers) {
        this.answers = answers;
        this.customers = new MemoryBudget(budget.capacity() / 2);
        this.authorizer = authorizer;
        // Base64 takes 4 bytes for 3, and a little more when it is wrapped into lines.
        this.uploadLimit = PLAIN_LIMIT + limits.maxBytes() * 3 / 2;
        this.budget = budget;
    }

    @Override
    public long fileBodyLimit(Caller caller) {
        return addsImages(caller) || authorizer.allows(caller, Ability.ADD_PHOTO) ? uploadLimit : PLAIN_LIMIT;
    }

    @Override
    public <E> Result<Runnable, E> admit(Caller caller, long declaredSize, ErrorMapper<E> errors) {
        boolean small = declaredSize >= 0 && declaredSize <= SMALL_BODY;
        return UseCaseRunner.answer(
                caller,
                errors,
                () -> small || caller.actor().isAnonymous() || caller.actor().isStaff()
                        ? () -> {}
                        : uploads.begin(caller.actor().id()));
    }

    @Override
    public <E> Result<Body, E> read(Caller caller, Content content, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> read(content, PLAIN_LIMIT, budget));
    }

    @Override
    public <E> Result<Body, E> readWithFile(Caller caller, Content content, ErrorMapper<E> errors) {
        boolean small = content.size() >= 0 && content.size() <= PLAIN_LIMIT;
        return UseCaseRunner.answer(
                caller,
                errors,
                () -> read(
                        content, small ? PLAIN_LIMIT : fileBodyLimit(caller), addsImages(caller) ? budget : customers));
    }

    @Override
    public <E> Result<Runnable, E> reserveForAnswer(Caller caller, long bytes, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> bytes <= SMALL_ANSWER ? () -> {} : answers.take(bytes));
    }

    private boolean addsImages(Caller caller) {
        return authorizer.allows(caller, Ability.ADD_IMAGE);
    }

    private static Body read(Content content, long limit, MemoryBudget budget) {
        requireWithin(content.size(), limit);
        try {
            InputStream in = content.open();
            byte[] head = in.readNBytes(
                    content.size() >= 0 && content.size() <= PLAIN_LIMIT ? (int) content.size() : PLAIN_LIMIT + 1);
            requireWithin(head.length, limit);
            return head.length <= PLAIN_LIMIT
                    ? new Body(new ByteArrayInputStream(head), () -> {})
                    : readLarge(head, in, content.size(), limit, budget);
        } catch (IOException e) {
            throw Reason.BODY_BROKEN_OFF.with().refusal();
        }
    }

    private static Body readLarge(byte[] head, InputStream in, long declaredSize, long limit, MemoryBudget budget)
            throws IOException {
        Runnable release = budget.take(COPIES_WHILE_PARSING * (declaredSize >= 0 ? declaredSize : limit));
        try {
            byte[] rest = in.readNBytes(Math.toIntExact(limit + 1 - head.length));
            requireWithin((long) head.length + rest.length, limit);
            return new Body(
                    new SequenceInputStream(new ByteArrayInputStream(head), new ByteArrayInputStream(rest)), release);
        } catch (IOException | RuntimeException | Error e) {
            release.run();
            throw e;
        }
    }

    private static void requireWithin(long size, long limit) {
        if (size > limit) {
            throw Reason.BODY_TOO_LARGE.with(limit).refusal();
        }
    }
}
