package dev.vitrine.bootstrap.storage;

import org.junit.jupiter.api.Tag;

@Tag("slow")
class PostgresAndS3ContractTest extends RealStorageContracts {
    @Override
    Backends backends() {
        return Backends.POSTGRESQL_AND_S3;
    }
}
