package dev.vitrine.application.person;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import org.jspecify.annotations.Nullable;

/**
 * Exports or erases all that Vitrine holds about one person. Each call gets an audit entry that does not name the
 * person.
 */
@CheckReturnValue
public interface People {
    <E> Result<PersonExport, E> export(Caller caller, PersonQuery who, ErrorMapper<E> errors);

    /** Totals stay exact, and the replies of others stay under placeholders. */
    <E> Result<Erased, E> erase(Caller caller, Erasure command, ErrorMapper<E> errors);

    /**
     * Names a person by either field or both. An email covers the authors who confirmed it, and the rows that bear it.
     * An id covers that author, the guest at an email that they confirmed, and what was imported with that email under
     * their name.
     */
    record PersonQuery(@Nullable String authorId, @Nullable String email) {}

    /** The counts of what was erased. Both APIs send them as they are, so the component names never change. */
    record Erased(int comments, int photos, int votes, int reports, int purchases, int auditEntries) {
        public static final Erased NOTHING = new Erased(0, 0, 0, 0, 0, 0);

        public Erased plus(Erased more) {
            return new Erased(
                    comments + more.comments,
                    photos + more.photos,
                    votes + more.votes,
                    reports + more.reports,
                    purchases + more.purchases,
                    auditEntries + more.auditEntries);
        }
    }

    /** Erases a person. The audit entry does not name them. */
    record Erasure(PersonQuery who) implements Command {
        public static Erasure of(PersonQuery who) {
            return new Erasure(who);
        }

        @Override
        public String mutationName() {
            return "personErase";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_PERSONAL_DATA;
        }

        @Override
        public Params auditParams() {
            return Params.NONE;
        }
    }

    @Deprecated
    default <E> Result<Erased, E> erase(Caller caller, PersonQuery who, ErrorMapper<E> errors) {
        return erase(caller, Erasure.of(who), errors);
    }
}
