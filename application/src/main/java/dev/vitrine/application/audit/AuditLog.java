package dev.vitrine.application.audit;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import org.jspecify.annotations.Nullable;

/** The record of every successful mutation. */
@CheckReturnValue
public interface AuditLog {
    /** Lists all entries, or those filed under one object, newest first. */
    <E> Result<Page<AuditEntry>, E> list(
            Caller caller, @Nullable String objectId, PageRequest page, ErrorMapper<E> errors);

    /** Lists the entries about a product or an article and its comments, newest first. */
    <E> Result<Page<AuditEntry>, E> historyOf(
            Caller caller, SubjectId subject, PageRequest page, ErrorMapper<E> errors);
}
