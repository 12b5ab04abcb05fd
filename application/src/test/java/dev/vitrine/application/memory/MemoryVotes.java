package dev.vitrine.application.memory;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.spi.VoteRepository;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Vote;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

record MemoryVotes(MemoryTables tables) implements VoteRepository {
    @Override
    public Map<CommentId, Vote> votesOn(Collection<CommentId> ids, String voterId) {
        var found = new HashMap<>(votesBy(voterId));
        found.keySet().retainAll(ids);
        return found;
    }

    @Override
    public Map<CommentId, Vote> votesBy(String voterId) {
        return tables.votes.entrySet().stream()
                .filter(vote -> vote.getKey().split(" ", 2)[1].equals(voterId)
                        && vote.getValue().value() != 0)
                .collect(toMap(vote -> new CommentId(vote.getKey().split(" ")[0]), Map.Entry::getValue));
    }

    @Override
    public void save(CommentId id, String voterId, Vote vote) {
        tables.votes.put(id.value() + " " + voterId, vote);
    }

    @Override
    public void deleteOn(CommentId id) {
        tables.votes.keySet().removeIf(key -> key.startsWith(id.value()));
    }
}
