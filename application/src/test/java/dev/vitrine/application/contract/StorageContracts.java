package dev.vitrine.application.contract;

import dev.vitrine.application.wiring.OutboundPorts;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The contracts of the ports that store something. A subclass runs them all on one set of adapters. */
public abstract class StorageContracts {
    @RegisterExtension
    final BeforeEachCallback givePorts = test -> {
        if (test.getRequiredTestInstance() instanceof PortContract contract) {
            contract.ports = emptyPorts();
        }
    };

    /** Called before each test. The database must hold no rows. */
    protected abstract OutboundPorts emptyPorts();

    @Nested
    class ForApiKeys extends ApiKeyRepositoryContract {}

    @Nested
    class ForAudit extends AuditRepositoryContract {}

    @Nested
    class ForAuthorEmails extends AuthorEmailsContract {}

    @Nested
    class ForBlobs extends BlobStoreContract {}

    @Nested
    class ForCommentLists extends CommentListContract {}

    @Nested
    class ForComments extends CommentRepositoryContract {}

    @Nested
    class ForDeliveries extends DeliveryRepositoryContract {}

    @Nested
    class ForFileLedger extends FileLedgerContract {}

    @Nested
    class ForIdempotency extends IdempotencyRepositoryContract {}

    @Nested
    class ForImages extends ImageRepositoryContract {}

    @Nested
    class ForImportRecords extends ImportRecordsContract {}

    @Nested
    class ForImports extends ImportRepositoryContract {}

    @Nested
    class ForJobs extends JobQueueContract {}

    @Nested
    class ForPictures extends PictureRepositoryContract {}

    @Nested
    class ForPurchases extends PurchaseRepositoryContract {}

    @Nested
    class ForReports extends ReportRepositoryContract {}

    @Nested
    class ForRevision extends RevisionContract {}

    @Nested
    class ForSubjects extends SubjectRepositoryContract {}

    @Nested
    class ForTempFiles extends TempFilesContract {}

    @Nested
    class ForTombstones extends TombstonesContract {}

    @Nested
    class ForTransactions extends TransactionsContract {}

    @Nested
    class ForUsage extends UsageRepositoryContract {}

    @Nested
    class ForVotes extends VoteRepositoryContract {}

    @Nested
    class ForWebhooks extends WebhookRepositoryContract {}
}
