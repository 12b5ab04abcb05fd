package dev.vitrine.domain.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GalleryPagesTest {
    @Test
    void whateverIsDeletedBetweenPagesNoImageThatStaysIsSkipped() {
        Instant now = Instant.EPOCH;
        var random = new Random(28);
        for (int round = 0; round < 300; round++) {
            var gallery = new Gallery(
                    Subject.create(new NewSubject(SubjectKind.PRODUCT, "Jug", null, null), now),
                    Stream.generate(() -> Image.create(
                                    MediaKey.random(),
                                    new Picture("image/png", new Size(1, 1), false, 0),
                                    null,
                                    null,
                                    now))
                            .limit(9)
                            .toList());
            var seen = new ArrayList<Image>();
            Page<ProductImage> page;
            String after = null;
            do {
                page = GalleryPages.of(gallery.placed(), new PageRequest(1 + random.nextInt(3), after));
                page.items().forEach(placed -> seen.add(placed.image()));
                after = page.endCursor();
                gallery = gallery.remove(
                        gallery.placed().stream()
                                .filter(any -> random.nextInt(6) == 0)
                                .toList(),
                        now);
            } while (page.hasNext());

            assertThat(seen).containsAll(gallery.images());
        }
    }
}
