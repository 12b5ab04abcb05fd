package dev.vitrine.application.memory;

import dev.vitrine.application.contract.StorageContracts;
import dev.vitrine.application.wiring.OutboundPorts;

class MemoryStorageTest extends StorageContracts {
    @Override
    protected OutboundPorts emptyPorts() {
        return new MemoryShop(false).ports;
    }
}
