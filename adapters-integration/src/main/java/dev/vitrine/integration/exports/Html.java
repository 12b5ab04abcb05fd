package dev.vitrine.integration.exports;

import org.apache.commons.text.StringEscapeUtils;

/** Decodes the HTML entities in the text of an export. */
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
