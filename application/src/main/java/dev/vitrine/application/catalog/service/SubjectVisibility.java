package dev.vitrine.application.catalog.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.service.Authorizer;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import java.util.List;
import java.util.Set;

/** Checks subjects as they are now, for an outcome that was stored earlier. */
public record SubjectVisibility(Authorizer authorizer, SubjectRepository subjects) {
    /** One that has been deleted since has nothing left to hide. */
    public void require(Caller caller, Set<SubjectId> ids) {
        for (Subject subject : ids.isEmpty() ? List.<Subject>of() : subjects.findAll(ids)) {
            if (!authorizer.sees(caller, subject)) {
                throw subject.kind().missing().with().refusal();
            }
        }
    }
}
