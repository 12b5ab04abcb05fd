package dev.vitrine.persistence.backup;

import java.util.regex.Pattern;

/**
 * The format: a ZIP file of {@code manifest.json}, then {@code rows/TABLE.jsonl}, then {@code media/KEY/NAME}, and
 * last {@code sha256}, the digest of every name and every byte before it.
 */
final class Archive {
    static final int FORMAT = 1;
    static final String MANIFEST = "manifest.json";
    static final String CHECKSUM = "sha256";
    static final Pattern MEDIA = Pattern.compile("media/([0-9a-f]{32})/(\\w[\\w.-]*)");

    private Archive() {}

    static String entryOf(String table) {
        return "rows/" + table + ".jsonl";
    }

    /**
     * An archive's metadata.
     *
     * @param schemaVersion the last migration that had run on its rows
     */
    record Manifest(int formatVersion, int schemaVersion, String createdAt) {}
}
