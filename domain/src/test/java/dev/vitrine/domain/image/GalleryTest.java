package dev.vitrine.domain.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.value.Change;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GalleryTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void afterAnyChangesItHoldsWhatWasAskedInOrderAndItsProductIsNewer(long seed) {
        var random = new Random(seed);
        var gallery =
                new Gallery(Subject.create(new NewSubject(SubjectKind.PRODUCT, "Jug", null, null), NOW), List.of());
        var expected = new ArrayList<ImageId>();

        for (int step = 0; step < 200; step++) {
            Instant before = gallery.product().updatedAt();
            List<ImageId> order = List.copyOf(expected);
            int action = expected.isEmpty() ? 0 : random.nextInt(4);
            if (action <= 1) {
                Image image = image(new Size(10, 10));
                int position = 1 + random.nextInt(expected.size() + 3);
                expected.add(Math.min(position - 1, expected.size()), image.id());
                gallery = gallery.add(image, new Placement(null, position), 1000, NOW);
            } else if (action == 2) {
                gallery =
                        gallery.remove(gallery.select(List.of(expected.remove(random.nextInt(expected.size())))), NOW);
            } else {
                Collections.shuffle(expected, random);
                gallery = gallery.reorder(expected, NOW);
            }
            assertThat(gallery.placed())
                    .hasSameSizeAs(expected)
                    .allSatisfy(placed ->
                            assertThat(expected.get(placed.position() - 1)).isEqualTo(placed.id()));
            assertThat(gallery.product().updatedAt().isAfter(before)).isEqualTo(!order.equals(expected));
        }
    }

    @Test
    void anyRenditionLiesWithinItsImageHoldsTheFocalPointAndIsNotEnlarged() {
        var random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            var size = new Size(1 + random.nextInt(9000), 1 + random.nextInt(i % 2 == 0 ? 9000 : 30));
            var focus = new FocalPoint(random.nextDouble(), random.nextDouble());
            Image image = image(size).edit(new ImageEdit(new ImageId(""), Change.keep(), Change.to(focus)));

            Rendition rendition =
                    image.rendition(new Variant(1 + random.nextInt(4000), ImageCrop.values()[i % 4], null));

            Region region = rendition.region();
            assertThat(region.left()).isBetween(0, size.width() - region.size().width());
            assertThat(region.top()).isBetween(0, size.height() - region.size().height());
            assertThat(focus.x() * size.width() - region.left())
                    .isBetween(0.0, (double) region.size().width());
            assertThat(focus.y() * size.height() - region.top())
                    .isBetween(0.0, (double) region.size().height());
            assertThat(rendition.size().width()).isBetween(1, region.size().width());
            assertThat(rendition.size().height()).isBetween(1, region.size().height());
        }
    }

    private static Image image(Size size) {
        return Image.create(MediaKey.random(), new Picture("image/png", size, false, 0), null, null, NOW);
    }
}
