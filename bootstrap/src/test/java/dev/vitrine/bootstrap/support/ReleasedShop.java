package dev.vitrine.bootstrap.support;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A small shop as the first release stored it, with the answers that the release gave. The files are never written
 * again. The shops of later releases are each a {@link RecordedShop}.
 */
public enum ReleasedShop {
    H2_FOLDER(StoredForm.H2_FOLDER),
    POSTGRESQL_DUMP(StoredForm.POSTGRESQL_DUMP),
    BACKUP(StoredForm.BACKUP);

    private static final String ARCHIVE = "storage-1";

    private final StoredForm form;

    ReleasedShop(StoredForm form) {
        this.form = form;
    }

    /** An installation that holds the shop, and that this build has not yet opened unless to restore it. */
    public Installation install() {
        return form.install(ARCHIVE);
    }

    /** The API key that was made, REST's answers by path, and the SHA-256 of each image file by path. */
    public JsonNode expected() {
        return Http.parse(text("expected.json"));
    }

    public String text(String name) {
        return form.text(ARCHIVE, name);
    }
}
