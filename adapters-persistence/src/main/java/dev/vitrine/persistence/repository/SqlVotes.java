package dev.vitrine.persistence.repository;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.spi.VoteRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Where;
import java.util.Collection;
import java.util.Map;

/** The vote table. */
public record SqlVotes(Database database) implements VoteRepository {
    static final String INSERT = "INSERT INTO vote (comment_id, voter_id, opinion) VALUES (?, ?, ?)";

    @Override
    public Map<CommentId, Vote> votesOn(Collection<CommentId> ids, String voterId) {
        return select(new Where().andOneOf("comment_id", ids).and("voter_id = ?", voterId));
    }

    /** The score that an import brought is nobody's vote. */
    @Override
    public Map<CommentId, Vote> votesBy(String voterId) {
        return voterId.startsWith(Actor.IMPORTED_PREFIX) ? Map.of() : select(new Where().and("voter_id = ?", voterId));
    }

    @Override
    public void save(CommentId id, String voterId, Vote vote) {
        database.write(sql -> sql.execute("DELETE FROM vote WHERE comment_id = ? AND voter_id = ?", id.value(), voterId)
                + (vote.equals(Vote.NONE) ? 0 : sql.execute(INSERT, id.value(), voterId, vote.value())));
    }

    @Override
    public void deleteOn(CommentId id) {
        database.write(sql -> sql.execute("DELETE FROM vote WHERE comment_id = ?", id.value()));
    }

    private Map<CommentId, Vote> select(Where where) {
        return database.read(sql -> where.select(sql, "SELECT comment_id, opinion FROM vote")
                .map((row, context) -> Map.entry(new CommentId(row.getString(1)), new Vote(row.getInt(2))))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
