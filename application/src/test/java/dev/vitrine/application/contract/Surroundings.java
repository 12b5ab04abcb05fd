package dev.vitrine.application.contract;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.image.Size;
import java.time.Duration;

/** What the adapters under test need around them: real files and servers, or what the fakes take in their place. */
public interface Surroundings {
    /** A URL that serves its last path segment as the file, or answers 429 if that segment is {@code busy}. */
    String urlOf(String file);

    /** The URL of a webhook receiver that gives this answer. */
    String receiverAnswering(int status, Duration retryAfter);

    String receiverThatHangsUp();

    Content pictureOf(Size size);

    Token tokenFor(String subject);

    Token forgedTokenFor(String subject);
}
