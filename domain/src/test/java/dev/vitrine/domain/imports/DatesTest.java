package dev.vitrine.domain.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
    private static final Instant NOW = Instant.parse("2026-12-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-03-04 14:05:00 UTC           | 2025-03-04T14:05:00Z
            2025-03-04 14:05:09 -0400         | 2025-03-04T18:05:09Z
            2025-03-04T14:05:09.123456+01:00  | 2025-03-04T13:05:09.123Z
            2025/3/4                          | 2025-03-04T00:00:00Z
            20250304                          | 2025-03-04T00:00:00Z
            2025年3月4日 14:05                 | 2025-03-04T14:05:00Z
            04.03.2025 14:05                  | 2025-03-04T14:05:00Z
            4/3/25 12:05 AM                   | 2025-03-04T00:05:00Z
            3/14/2025 2:05:00 pm              | 2025-03-14T14:05:00Z
            04-Mar-25                         | 2025-03-04T00:00:00Z
            March 4th, 2025 at 2:05 PM        | 2025-03-04T14:05:00Z
            Tue, 04 Mar 2025 14:05:00 GMT     | 2025-03-04T14:05:00Z
            4. März 2025                      | 2025-03-04T00:00:00Z
            45720.5                           | 2025-03-04T12:00:00Z
            2025-02-30                        |
            2025-03-04 14:05 EST              |
            2031-01-01                        |
            last week                         |
            2025/03/04 午後 3:00               |
            """)
    void datesAreReadAsPeopleSpellThemOrNotAtAll(String text, Instant expected) {
        assertThat(new Dates(DateOrder.DMY, NOW).read(text)).isEqualTo(Optional.ofNullable(expected));
    }
}
