package dev.vitrine.domain.comment;

import dev.vitrine.domain.throttle.Throttle;
import java.time.Duration;

/**
 * What the operator asks of customers.
 *
 * @param hold whether their new and edited comments wait for approval
 * @param editWindow zero for no end
 */
public record CommentLimits(boolean hold, Throttle throttle, Duration editWindow) {}
