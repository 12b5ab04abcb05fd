package dev.vitrine.application.memory;

import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.imports.ImportRecord;
import java.util.List;
import java.util.NavigableMap;

/** The tables that several repositories share. */
final class MemoryTables {
    final MemoryDatabase database = new MemoryDatabase();
    final NavigableMap<String, Subject> subjects = database.table();
    final NavigableMap<String, List<Image>> galleries = database.table();
    final NavigableMap<String, Comment> comments = database.table();
    final NavigableMap<String, ImportRecord> importRecords = database.table();
    final NavigableMap<String, Boolean> held = database.table();
    final NavigableMap<String, AuditEntry> audit = database.table();

    /** Keyed by the comment's id, a space, and the person's. */
    final NavigableMap<String, Vote> votes = database.table();

    final NavigableMap<String, MemoryReports.Row> reports = database.table();
}
