package dev.vitrine.domain.image;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.throttle.Throttle;

/** The operator's limits on what may be uploaded. */
public record ImageLimits(int perProduct, long maxBytes, long maxPixels, Throttle daily) {

    public void checkBytes(long bytes) {
        if (bytes > maxBytes) {
            throw Reason.IMAGE_TOO_MANY_BYTES.with(maxBytes).refusal();
        }
    }

    public void checkPixels(Size size) {
        if (size.pixels() > maxPixels) {
            throw Reason.IMAGE_TOO_MANY_PIXELS
                    .with(size.width(), size.height(), maxPixels)
                    .refusal();
        }
    }
}
