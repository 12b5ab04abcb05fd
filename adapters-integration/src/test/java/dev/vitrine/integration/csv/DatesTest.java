package dev.vitrine.integration.csv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.imports.DateOrder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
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

    @Test
    void aMutatedDateIsReadOrNotButNeverCrashes() {
        var random = new Random(4);
        String alphabet = "0123456789-/.:, TZ+apm年９\u0663";
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            var text = new StringBuilder(
                    List.of("2025-03-04T14:05:09.123+01:00", "March 4th, 2025 at 2:05 PM", "45720.5", "4/3/25")
                            .get(i % 4));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(2),
                        String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())))
                                .repeat(1 + random.nextInt(3)));
            }
            Optional<Instant> date = new Dates(DateOrder.MDY, NOW).read(text.toString());
            date.ifPresent(time -> assertThat(time).isBetween(Instant.EPOCH, NOW.plusSeconds(86_400)));
            read += date.isPresent() ? 1 : 0;
        }
        assertThat(read).isBetween(100, 19_000);
    }
}
