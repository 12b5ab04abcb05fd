package dev.vitrine.integration.http;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;

/** Parses how long another server asks us to wait before retrying. */
final class RetryAfter {
    private static final int TOO_MANY_REQUESTS = 429;

    private RetryAfter() {}

    /** The header holds seconds or a date. Returns zero for a 429 without the header. */
    static Optional<Duration> in(HttpResponse response, Instant now) {
        Header header = response.getFirstHeader("Retry-After");
        String value = header == null ? "" : header.getValue().strip();
        Optional<Duration> stated = value.matches("\\d{1,9}(\\.\\d+)?")
                ? Optional.of(Duration.ofSeconds((long) Math.ceil(Double.parseDouble(value))))
                : Optional.ofNullable(DateUtils.parseStandardDate(value))
                        .map(date -> date.isAfter(now) ? Duration.between(now, date) : Duration.ZERO);
        return stated.or(() -> Optional.of(Duration.ZERO).filter(any -> response.getCode() == TOO_MANY_REQUESTS));
    }
}
