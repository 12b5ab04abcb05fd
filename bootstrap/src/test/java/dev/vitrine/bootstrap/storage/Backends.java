package dev.vitrine.bootstrap.storage;

import dev.vitrine.bootstrap.support.Installation;

/** The two kinds of installation. */
enum Backends {
    H2_AND_DISK,
    POSTGRESQL_AND_S3;

    Installation install() {
        return this == H2_AND_DISK
                ? new Installation()
                : new Installation().onPostgres().onS3();
    }
}
