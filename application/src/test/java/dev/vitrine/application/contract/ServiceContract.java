package dev.vitrine.application.contract;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.TempFile;

/** The rules of a port that works on files, tokens or other servers. */
abstract class ServiceContract extends PortContract {
    /** Set by the suite before each test. */
    Surroundings surroundings;

    TempFile save(Content content) {
        return ports.tempFiles().save(content, 1 << 20);
    }
}
