package dev.vitrine.domain.comment;

import dev.vitrine.domain.throttle.Throttle;
import java.time.Duration;

/**
 * What the operator asks of customers.
 *
 * @param hold whether their new and edited comments wait for approval
 * @param editWindow zero for no end
 * @param shopName what readers see as the author of comments written with an API key
 */
public record CommentLimits(boolean hold, Throttle throttle, Duration editWindow, String shopName) {
    public CommentLimits(boolean hold, Throttle throttle, Duration editWindow) {
        this(hold, throttle, editWindow, "The shop");
    }
}
