package dev.vitrine.domain.value;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An input that holds an http or https URL. */
public record UrlRule(String field) {
    private static final int MAX_LENGTH = 2048;
    private static final Pattern WEB_URL = Pattern.compile(
            "(?i)https?://([^\\s/?#@]*@)?(\\[[0-9a-f:.]+]|[\\p{L}\\p{N}_.-]+)(:\\d{1,5})?([/?#][^\\s\\p{Cc}]*)?");

    public @Nullable String optional(@Nullable String text, Violations violations) {
        var rule = new TextRule(field, MAX_LENGTH);
        String url = rule.optional(text, violations);
        if (url != null && rule.fits(url) && !WEB_URL.matcher(url.strip()).matches()) {
            violations.add(Reason.URL_MALFORMED.at(field));
        }
        return url == null ? null : url.strip();
    }

    public String required(@Nullable String text, Violations violations) {
        String url = optional(text, violations);
        if (url == null) {
            violations.add(Reason.BLANK.at(field));
        }
        return requireNonNullElse(url, "");
    }
}
