package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.RecordedShop;
import dev.vitrine.bootstrap.support.StoredForm;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A recording proves nothing about the upgrade of a table that it leaves empty. */
class RecordingsTest {
    static Stream<RecordedShop> databases() {
        return RecordedShop.all().stream().filter(shop -> shop.form() != StoredForm.BACKUP);
    }

    /** A row of write_probe is always rolled back. */
    @ParameterizedTest
    @MethodSource("databases")
    void everyTableThatCanHoldARowHasOne(RecordedShop shop) throws SQLException {
        try (Connection connection = shop.install().connect();
                Handle sql = Jdbi.open(connection)) {
            List<String> tables = sql.select(
                            "SELECT table_name FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA")
                    .mapTo(String.class)
                    .list();

            assertThat(tables)
                    .filteredOn(table -> sql.select("SELECT count(*) FROM " + table)
                                    .mapTo(int.class)
                                    .one()
                            == 0)
                    .containsExactly("write_probe");
        }
    }
}
