package dev.vitrine.application.spi;

import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The state of imports, kept where every server can see it. */
public interface ImportRepository {
    void save(ImportJob job, Instant now);

    Optional<Saved> find(ImportId id);

    /** Newest first, by when they were started. */
    Page<ImportJob> list(Window<ImportJob> window);

    /** The imports whose reports quote any of the values, as {@link ImportQuotes} finds them. */
    List<Saved> quoting(Collection<Digest> values);

    void deleteOlderThan(Instant cutoff);

    /** An import, and when it was last saved. */
    record Saved(ImportJob job, Instant at) {}
}
