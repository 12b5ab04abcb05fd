package dev.vitrine.integration.exports;

import org.apache.commons.text.StringEscapeUtils;

/** Text that an export holds as HTML. */
final class Html {
    private Html() {}

    static String unescape(String text) {
        try {
            return StringEscapeUtils.unescapeHtml4(text.replace("&apos;", "'"));
        } catch (IllegalArgumentException noSuchCharacter) {
            return text;
        }
    }
}
