package dev.vitrine.domain.image;

import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.assertRefused;
import static dev.vitrine.domain.Examples.failuresOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Change;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GalleryTest {
    private final Image first = Examples.image(1, 1);
    private final Image second = Examples.image(1, 1);
    private final Gallery two = new Gallery(JUG, List.of(first, second));

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void afterAnyChangesItHoldsWhatWasAskedInOrder(long seed) {
        assertThat(randomSteps(seed))
                .allSatisfy(step -> assertThat(step.after().placed())
                        .hasSameSizeAs(step.expected())
                        .allSatisfy(placed -> assertThat(step.expected().get(placed.position() - 1))
                                .isEqualTo(placed.id())));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void itsProductIsNewerExactlyWhenItsImagesChanged(long seed) {
        assertThat(randomSteps(seed))
                .allSatisfy(step -> assertThat(step.after()
                                .product()
                                .updatedAt()
                                .isAfter(step.before().product().updatedAt()))
                        .isEqualTo(!step.before().images().stream()
                                .map(Image::id)
                                .toList()
                                .equals(step.expected())));
    }

    @Test
    void everyChangeMakesItsProductNewer() {
        assertThat(List.of(
                        two.add(Examples.image(1, 1), new Placement(null, null), 3, NOW),
                        two.remove(two.select(List.of(first.id())), NOW),
                        two.reorder(List.of(second.id(), first.id()), NOW),
                        two.edit(new ImageEdit(first.id(), Change.to("Jug"), Change.keep()), NOW)))
                .allSatisfy(changed -> assertThat(changed.product().updatedAt()).isAfter(JUG.updatedAt()));
    }

    @Test
    void theSameOrderIsNoChange() {
        assertThat(two.reorder(List.of(first.id(), second.id()), NOW)).isSameAs(two);
    }

    @Test
    void aFullGalleryTakesNoImage() {
        assertRefused(
                () -> two.add(Examples.image(1, 1), new Placement(null, null), 2, NOW),
                Reason.PRODUCT_IMAGE_LIMIT_EXCEEDED);
    }

    @Test
    void anOrderNamesEveryImageOnce() {
        assertRefused(() -> two.reorder(List.of(first.id()), NOW), Reason.ORDER_INCOMPLETE);
        assertRefused(() -> two.reorder(List.of(first.id(), second.id(), first.id()), NOW), Reason.ORDER_INCOMPLETE);
    }

    @Test
    void aSelectionNeedsAnImage() {
        assertRefused(() -> two.select(List.of()), Reason.BLANK);
    }

    @Test
    void aRefusalSaysWhichIdIsNotInTheGallery() {
        assertThat(failuresOf(() -> two.select(List.of(first.id(), new ImageId("")))))
                .containsExactly(Reason.IMAGE_NOT_IN_GALLERY.at("imageIds", 2));
    }

    @Test
    void anImageOfASeriesGoesBeforeItsSuccessor() {
        Gallery known = two.withSource(second.id(), "http://a.example/b");

        assertThat(known.positionBefore(List.of("http://a.example/c", "http://a.example/b")))
                .isEqualTo(2);
        assertThat(known.positionBefore(List.of("http://a.example/c"))).isEqualTo(3);
    }

    @Test
    void anEditChangesOnlyTheImageThatItNames() {
        Gallery edited = two.edit(new ImageEdit(second.id(), Change.to("Jug"), Change.keep()), NOW);

        assertThat(edited.find(first.id()).orElseThrow().image()).isEqualTo(first);
        assertThat(edited.find(second.id()).orElseThrow().image().alt()).isEqualTo("Jug");
    }

    private static List<Step> randomSteps(long seed) {
        var random = new Random(seed);
        var gallery = new Gallery(JUG, List.of());
        var expected = new ArrayList<ImageId>();
        var steps = new ArrayList<Step>();
        while (steps.size() < 200) {
            Gallery before = gallery;
            int action = expected.isEmpty() ? 0 : random.nextInt(4);
            if (action <= 1) {
                Image image = Examples.image(10, 10);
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
            steps.add(new Step(before, gallery, List.copyOf(expected)));
        }
        return steps;
    }

    private record Step(Gallery before, Gallery after, List<ImageId> expected) {}
}
