package dev.vitrine.application.wiring;

import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.comment.CommentLimits;
import dev.vitrine.domain.image.ImageLimits;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The operator's choices that the core follows.
 *
 * @param memory the bytes of heap that images, request bodies and large answers share
 */
public record CoreSettings(
        String publicUrl,
        @Nullable Token adminToken,
        ImageLimits images,
        CommentLimits comments,
        long maxImportBytes,
        Duration auditLife,
        long memory) {}
