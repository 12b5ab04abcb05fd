package dev.vitrine.application;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntakeTest extends ServiceTest {
    private static final Content LARGE = Content.of(new byte[(1 << 20) + 10]);
    private static final Content LARGE_OF_UNKNOWN_SIZE = new Content(Content.UNKNOWN_SIZE, LARGE.opener());

    @Test
    void aVisitorCannotSendALargeBody() {
        assertRefused(readWithFile(visitor, LARGE), Reason.BODY_TOO_LARGE);
        assertRefused(readWithFile(visitor, LARGE_OF_UNKNOWN_SIZE), Reason.BODY_TOO_LARGE);
    }

    @Test
    void whoeverMayUploadCanSendALargeBody() {
        for (Caller caller : List.of(customer, editor)) {
            assertAccepted(readWithFile(caller, LARGE));
            assertAccepted(readWithFile(caller, LARGE_OF_UNKNOWN_SIZE));
        }
    }

    @Test
    void aBodyThatHoldsNoFileMustBeSmall() {
        assertRefused(useCases.intake().read(editor, LARGE, ERRORS), Reason.BODY_TOO_LARGE);
        assertAccepted(useCases.intake().read(editor, picture("{}"), ERRORS));
    }

    @Test
    void aCustomerHasTwelveUploadSlots() {
        takeAllSlots();

        assertRefused(admit(customer), Reason.BUSY);
    }

    @Test
    void aCustomerWithNoSlotLeftStopsNobodyElse() {
        takeAllSlots();

        Stream.of(editor, visitor, someone(Role.CUSTOMER)).forEach(caller -> assertAccepted(admit(caller)));
    }

    @Test
    void aReleasedSlotCanBeTakenAgain() {
        takeAllSlots().get(0).run();

        assertAccepted(admit(customer));
    }

    private List<Runnable> takeAllSlots() {
        return Stream.generate(() -> ok(useCases.intake().admit(customer, LARGE.size(), ERRORS)))
                .limit(12)
                .toList();
    }

    private Result<Runnable, Refusal> admit(Caller caller) {
        return useCases.intake().admit(caller, Content.UNKNOWN_SIZE, ERRORS);
    }

    private Result<?, Refusal> readWithFile(Caller caller, Content body) {
        return useCases.intake().readWithFile(caller, body, ERRORS).map(read -> {
            read.close();
            return read;
        });
    }
}
