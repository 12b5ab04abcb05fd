package dev.vitrine.application.memory;

import dev.vitrine.application.wiring.OutboundPorts;

class MemoryRepositoriesTest extends RepositoryContract {
    private final OutboundPorts ports = new MemoryShop(false).ports;

    @Override
    protected OutboundPorts ports() {
        return ports;
    }
}
