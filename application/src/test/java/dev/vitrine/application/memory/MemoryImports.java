package dev.vitrine.application.memory;

import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportQuotes;
import dev.vitrine.application.spi.ImportRepository;
import dev.vitrine.application.spi.Tombstones;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

final class MemoryImports implements ImportRepository, Tombstones {
    private final NavigableMap<String, Saved> jobs;
    private final NavigableMap<String, Instant> tombstones;

    MemoryImports(MemoryDatabase database) {
        jobs = database.table();
        tombstones = database.table();
    }

    @Override
    public void save(ImportJob job, Instant now) {
        jobs.put(job.id().value(), new Saved(job, now));
    }

    @Override
    public Optional<Saved> find(ImportId id) {
        return Optional.ofNullable(jobs.get(id.value()));
    }

    @Override
    public Page<ImportJob> list(Window<ImportJob> window) {
        var older = window.afterKey() == null ? jobs : jobs.headMap(window.afterKey(), false);
        return window.pageOf(older.descendingMap().values().stream()
                .map(Saved::job)
                .limit(window.rowsToFetch())
                .toList());
    }

    @Override
    public List<Saved> quoting(Collection<Digest> values) {
        return jobs.values().stream()
                .filter(saved ->
                        !Collections.disjoint(ImportQuotes.in(saved.job().report()), values))
                .toList();
    }

    @Override
    public void deleteOlderThan(Instant cutoff) {
        jobs.values().removeIf(saved -> saved.at().isBefore(cutoff));
    }

    @Override
    public void add(Collection<Digest> digests, Instant now) {
        digests.forEach(digest -> tombstones.put(digest.hex(), now));
    }

    @Override
    public boolean isEmpty() {
        return tombstones.isEmpty();
    }

    @Override
    public Optional<Instant> erasedAt(Collection<Digest> digests) {
        return digests.stream()
                .flatMap(digest -> Stream.ofNullable(tombstones.get(digest.hex())))
                .max(Comparator.naturalOrder());
    }
}
