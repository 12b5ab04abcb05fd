package dev.vitrine.application.seo;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import java.util.Collection;
import java.util.Map;

/** schema.org JSON-LD for products. */
@CheckReturnValue
public interface StructuredData {
    /** It holds only what is public, whoever asks, and is safe to paste into a script element. */
    <E> Result<Map<SubjectId, String>, E> of(Caller caller, Collection<Subject> products, ErrorMapper<E> errors);
}
