package dev.vitrine.application.person;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import org.jspecify.annotations.Nullable;

/** All that Vitrine holds of one person. Each call is audited, without naming them. */
@CheckReturnValue
public interface People {
    <E> Result<PersonExport, E> export(Caller caller, PersonQuery who, ErrorMapper<E> errors);

    /** Totals stay exact, and the replies of others stay under placeholders. */
    <E> Result<Erased, E> erase(Caller caller, PersonQuery who, ErrorMapper<E> errors);

    /** Either or both. An address covers every id that was used with it; an id also covers the guests and imported authors at its addresses. */
    record PersonQuery(@Nullable String authorId, @Nullable String email) {}

    /** How much went. It goes on the wire as it is. */
    record Erased(int comments, int photos, int votes, int reports, int purchases, int auditEntries) {}
}
