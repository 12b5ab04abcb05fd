package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Role;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each test starts with a waiting review that has one waiting photo. */
@Tag("slow")
class ConsoleDecisionsTest extends ConsoleSession {
    private String review;

    @BeforeEach
    void writeAReviewWithAPhoto() {
        Client customer = server.someone(Via.REST, Role.CUSTOMER);
        review = customer.comment(product, "rating", 4).id();
        customer.addPhoto(review).ok();
    }

    @Test
    void approvingAReviewLeavesItsPhotoWaiting() {
        open("pending");

        browser.type("ja");

        browser.see("Approved the review");
        assertStatuses("PUBLISHED", "PENDING");
    }

    @Test
    void theRejectKeyInPhotosRejectsOnlyThePhoto() {
        open("photos");
        browser.see("r reject waiting photos");

        browser.type("jr");

        browser.see("Rejected the photo");
        assertStatuses("PENDING", "REJECTED");
    }

    @Test
    void rejectReviewInPhotosRejectsOnlyTheReview() {
        open("photos");

        browser.press("Reject review");
        browser.press("Reject this review");

        browser.see("Rejected the review");
        assertStatuses("REJECTED", "PENDING");
    }

    @Test
    void theAcceptKeyInReportedClosesOnlyTheReports() {
        admin.moderate("PUBLISHED", review).ok();
        server.someone(Via.REST, Role.CUSTOMER)
                .run(Op.COMMENT_REPORT, "id", review, "reason", "SPAM")
                .ok();
        open("reported");
        browser.see("a dismiss reports");

        browser.type("ja");

        browser.see("Dismissed the reports");
        assertThat(admin.walk(Op.COMMENTS, "reported", true)).isEmpty();
        assertStatuses("PUBLISHED", "PENDING");
    }

    @Test
    void undoTakesBackOneDecisionAtATime() {
        open("pending");
        browser.press("Approve review");
        browser.see("Approved the review");
        browser.press("Approve photo");
        browser.see("Approved the photo");

        browser.press("Undo last decision");
        browser.see("Approved the review");
        assertStatuses("PUBLISHED", "PENDING");

        browser.press("Undo last decision");
        browser.findAll(".decided", 0);
        assertStatuses("PENDING", "PENDING");
    }

    private void open(String tab) {
        signIn(Callers.ADMIN_TOKEN, "moderation/" + tab);
        browser.find(".queue .photos img[src]");
    }

    private void assertStatuses(String ofReview, String ofPhoto) {
        var stored = admin.run(Op.COMMENT, "id", review);
        assertThat(List.of(stored.text("/status"), stored.text("/photos/0/status")))
                .containsExactly(ofReview, ofPhoto);
    }
}
