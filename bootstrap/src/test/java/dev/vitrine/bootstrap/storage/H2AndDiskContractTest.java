package dev.vitrine.bootstrap.storage;

class H2AndDiskContractTest extends RealStorageContracts {
    @Override
    Backends backends() {
        return Backends.H2_AND_DISK;
    }
}
