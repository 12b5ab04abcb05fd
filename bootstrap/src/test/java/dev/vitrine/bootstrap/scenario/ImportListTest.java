package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Op;
import org.junit.jupiter.api.Test;

class ImportListTest extends Scenario {
    @Test
    void importsArePagedNewestFirst() {
        use(installation().start());
        String older = startImport();
        String newer = startImport();

        assertThat(admin.with("API-Version", "2026-12-18").walk(Op.IMPORTS, "first", 1))
                .containsExactly(newer, older);
    }

    @Test
    void aPageSizeOutOfRangeIsRefused() {
        admin.run(Op.IMPORTS, "first", 101).refused("INVALID");
    }

    private String startImport() {
        return admin.run(Op.IMPORT_CREATE, "file", "product_handle,rating,body\njug,5,Fine\n".getBytes(UTF_8))
                .id();
    }
}
