package dev.vitrine.domain.imports;

import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.Ids;

/** Identifies an import. */
public record ImportId(String value) implements Id {
    public static final String PREFIX = "import_";

    public ImportId {
        value = Ids.orUnknown(PREFIX, value);
    }
}
