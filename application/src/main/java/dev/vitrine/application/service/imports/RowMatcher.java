package dev.vitrine.application.service.imports;

import static java.util.function.Predicate.not;

import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.ImportRecords;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the comment that an earlier import made of a review's row. It serves one run, and remembers the rows so far. */
final class RowMatcher {
    /** A file can have a million rows, so only 64 bits of each digest are kept. */
    private final Set<Long> seen = new HashSet<>();

    private final Map<Long, Integer> identicalRows = new HashMap<>();
    private final ImportRecords records;
    private final CommentRepository comments;

    RowMatcher(ImportRecords records, CommentRepository comments) {
        this.records = records;
        this.comments = comments;
    }

    /** Empty if the row repeats an earlier row of this file. Call this once for each row, in order. */
    Optional<Match> match(CommentEntry entry, SubjectId subject) {
        Digest key = keyOf(entry, subject);
        Digest idInFile = entry.sourceId(subject).orElse(null);
        boolean keyIsNew = seen.add(shortened(key));
        if (idInFile == null) {
            return keyIsNew
                    ? Optional.of(new Match(key, null, records.findByKey(key).orElse(null)))
                    : Optional.empty();
        }
        Digest idWithAuthor = entry.sourceIdWithAuthor(subject);
        if (!seen.add(shortened(idWithAuthor))) {
            return Optional.empty();
        }
        Digest sourceId = idInFile.equals(idWithAuthor) || isTakenByAnother(idInFile, idWithAuthor, entry)
                ? idWithAuthor
                : idInFile;
        Optional<ImportRecord> byId = records.findBySourceId(sourceId);
        Optional<ImportRecord> byKey = byId.isPresent() ? Optional.empty() : records.findByKey(key);
        Optional<ImportRecord> earlier = byId.or(() -> byKey.filter(record -> keyIsNew && isFree(record)))
                .or(() -> editedSinceAnImportWithoutIds(entry, subject));
        earlier.ifPresent(record -> seen.add(shortened(record.commentId())));
        // Of identical rows with different ids, the first takes the key of their content.
        return Optional.of(new Match(keyIsNew && byKey.isEmpty() ? key : sourceId, sourceId, earlier.orElse(null)));
    }

    private boolean isTakenByAnother(Digest idInFile, Digest idWithAuthor, CommentEntry entry) {
        return records.findBySourceId(idWithAuthor).isPresent()
                || records.findBySourceId(idInFile)
                        .flatMap(record -> comments.find(record.commentId()))
                        .filter(not(entry::mayBeVersionOf))
                        .isPresent()
                || !seen.add(shortened(idInFile));
    }

    /** Identical rows without an email are separate reviews, so their key includes the occurrence number. */
    private Digest keyOf(CommentEntry entry, SubjectId subject) {
        Digest key = entry.key(subject);
        return entry.authorEmail() != null
                ? key
                : Digest.of(key.hex() + identicalRows.merge(shortened(key), 1, Integer::sum));
    }

    /** The same product, time, email and name mean the same review, unless the email is a placeholder. */
    private Optional<ImportRecord> editedSinceAnImportWithoutIds(CommentEntry entry, SubjectId subject) {
        Instant createdAt = entry.createdAt();
        return entry.personalEmail().stream()
                .flatMap(email -> createdAt == null
                        ? Stream.empty()
                        : records.findWithoutSourceId(subject, email, createdAt).stream())
                .filter(record -> isFree(record) && !seen.contains(shortened(record.key())))
                .filter(record -> comments.find(record.commentId())
                        .map(Comment::author)
                        .filter(author -> Objects.equals(author.name(), Actor.claim(entry.authorName())))
                        .isPresent())
                .findFirst();
    }

    private boolean isFree(ImportRecord record) {
        return !seen.contains(shortened(record.commentId()));
    }

    private static long shortened(CommentId id) {
        return shortened(Digest.of(id.value()));
    }

    private static long shortened(Digest digest) {
        return HexFormat.fromHexDigitsToLong(digest.hex(), 0, 16);
    }

    /**
     * How a row is known.
     *
     * @param key the key to give the row if it is new
     * @param earlier null if the row is new
     */
    record Match(
            Digest key, @Nullable Digest sourceId, @Nullable ImportRecord earlier) {}
}
