package dev.vitrine.domain.image;

import static dev.vitrine.domain.Examples.JUG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GalleryPagesTest {
    private final List<ProductImage> three = new Gallery(
                    JUG, Stream.generate(() -> Examples.image(1, 1)).limit(3).toList())
            .placed();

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

    @Test
    void aCursorLeadsToTheNextImage() {
        assertThat(GalleryPages.of(three, new PageRequest(9, cursorAfter(1))).items())
                .isEqualTo(three.subList(1, 3));
    }

    @Test
    void aCursorWhoseImageIsGoneLeadsToTheOneThatFollowedIt() {
        assertThat(GalleryPages.of(List.of(three.get(0), three.get(2)), new PageRequest(9, cursorAfter(2)))
                        .items())
                .containsExactly(three.get(2));
    }

    @Test
    void nothingFollowsALastImageThatIsGone() {
        assertThat(GalleryPages.of(three.subList(0, 2), new PageRequest(9, cursorAfter(3)))
                        .items())
                .isEmpty();
    }

    @Test
    void aCursorThatHoldsOnlyAPositionStillWorks() {
        String cursor = new PageRequest(2, null)
                .in(ProductImage.BY_POSITION)
                .slice(three)
                .endCursor();

        assertThat(GalleryPages.of(three, new PageRequest(9, cursor)).items()).containsExactly(three.get(2));
    }

    private String cursorAfter(int count) {
        return GalleryPages.of(three, new PageRequest(count, null)).endCursor();
    }
}
