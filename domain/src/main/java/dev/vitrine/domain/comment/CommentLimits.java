package dev.vitrine.domain.comment;

import dev.vitrine.domain.throttle.Throttle;
import java.time.Duration;

/**
 * What the operator asks of customers.
 *
 * @param hold whether their new and edited comments wait for approval
 * @param editWindow zero for no end
 * @param shopName what readers see as the author of comments written with an API key
 * @param holdPhotos whether their photos wait for approval even when their text does not
 */
public record CommentLimits(
        boolean hold, Throttle throttle, Duration editWindow, String shopName, int maxPhotos, boolean holdPhotos) {

    @Deprecated
    public CommentLimits(boolean hold, Throttle throttle, Duration editWindow) {
        this(hold, throttle, editWindow, "The shop", 5, true);
    }
}
