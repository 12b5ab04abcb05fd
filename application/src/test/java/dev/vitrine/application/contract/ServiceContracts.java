package dev.vitrine.application.contract;

import dev.vitrine.application.wiring.OutboundPorts;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The contracts of the ports that store nothing. A subclass runs them all on one set of adapters. */
public abstract class ServiceContracts {
    @RegisterExtension
    final BeforeEachCallback givePorts = test -> {
        if (test.getRequiredTestInstance() instanceof ServiceContract contract) {
            contract.ports = ports();
            contract.surroundings = surroundings();
        }
    };

    protected abstract OutboundPorts ports();

    protected abstract Surroundings surroundings();

    @Nested
    class ForDownloader extends DownloaderContract {}

    @Nested
    class ForExportFiles extends ExportFilesContract {}

    @Nested
    class ForImageEngine extends ImageEngineContract {}

    @Nested
    class ForTokenVerifier extends TokenVerifierContract {}

    @Nested
    class ForWebhookFormat extends WebhookFormatContract {}

    @Nested
    class ForWebhookSender extends WebhookSenderContract {}
}
