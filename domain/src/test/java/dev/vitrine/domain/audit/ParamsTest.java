package dev.vitrine.domain.audit;

import static dev.vitrine.domain.Examples.JUG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParamsTest {

    @Test
    void aUrlKeepsNoCredential() {
        assertThat(Params.NONE
                        .withUrl("url", "https://u:p@shop.example/a?signature=1")
                        .values())
                .isEqualTo(Map.of("url", "https://shop.example/a"));
    }

    @Test
    void aFieldThatWasNotGivenIsLeftOut() {
        assertThat(Params.NONE
                        .with("kept", Change.keep())
                        .with("absent", (Object) null)
                        .withUrl("url", null)
                        .values())
                .isEmpty();
    }

    @Test
    void aClearedFieldIsRecordedAsNull() {
        assertThat(Params.NONE.with("cleared", Change.to(null)).values()).containsEntry("cleared", null);
    }

    @Test
    void longTextIsCut() {
        assertThat(Params.NONE.with("body", Change.to("a".repeat(201))).values())
                .containsEntry("body", "a".repeat(200) + "…");
    }

    @Test
    void everyValueBecomesPlainData() {
        List<Object> given = List.of(JUG.id(), 2, true, Role.EDITOR, Params.NONE.with("inner", 1));

        assertThat(Params.NONE.with("all", given).values())
                .containsEntry("all", List.of(JUG.id().value(), 2, true, "EDITOR", Map.of("inner", 1)));
    }
}
