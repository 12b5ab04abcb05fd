package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import java.util.Set;
import org.junit.jupiter.api.Test;

abstract class RevisionContract extends PortContract {

    @Test
    void theRevisionChangesWithAWrite() {
        String before = ports.revision().current();
        insertProduct("Jug");

        assertThat(ports.revision().current()).isNotEqualTo(before);
    }

    @Test
    void aSubjectsRevisionChangesWithAWriteThatLocksIt() {
        Set<SubjectId> both =
                Set.of(insertProduct("Jug").id(), insertProduct("Vase").id());
        String before = ports.revision().of(both);
        write(() -> ports.subjects().lock(both.iterator().next()));

        assertThat(ports.revision().of(both)).isNotEqualTo(before);
    }

    @Test
    void readingLeavesASubjectsRevisionAsItIs() {
        Subject jug = insertProduct("Jug");
        String before = ports.revision().of(Set.of(jug.id()));
        ports.subjects().find(jug.id());

        assertThat(ports.revision().of(Set.of(jug.id()))).isEqualTo(before);
    }
}
