package dev.vitrine.bootstrap.demo;

import dev.vitrine.application.UseCases;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.catalog.SubjectQuery;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.ImageEdit;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills a shop with pottery, through the use cases like any other client. */
public record Demo(UseCases useCases) {
    private static final ErrorMapper<Refusal> ERRORS = ErrorMapper.REFUSAL;
    private static final Caller OWNER = Caller.operator();
    private static final int BLUE_GLAZE = 0x5B7FA6;
    private static final int PLAIN_WALL = 0xE6E3DD;
    private static final List<Pot> POTS = List.of(
            new Pot("Celadon vase", 0x7FAE9B, 0xEBDCC8, 0.62, 0.84, List.of(12, 9, 13, 26, 32, 31, 25, 17)),
            new Pot("Indigo bowl", 0x3C5584, 0xE9D9CF, 0.30, 0.88, List.of(104, 100, 90, 72, 42)),
            new Pot("Terracotta planter", 0xC9744F, 0xCFDCCF, 0.44, 1.1, List.of(52, 50, 47, 43, 37)),
            new Pot("Ochre bottle", 0xDBA53F, 0xCBD6DF, 0.66, 0.78, List.of(7, 6, 6, 9, 19, 22, 22, 22, 20)),
            new Pot("Moon jar", 0xF3EFE6, 0xB5C2BC, 0.52, 1.1, List.of(23, 31, 46, 52, 51, 42, 24)),
            new Pot("Rose tumbler", 0xD59A94, 0xE7E0CF, 0.42, 0.62, List.of(37, 37, 36, 34, 28)),
            new Pot("Charcoal carafe", 0x4A4C50, 0xE8D3B8, 0.62, 0.9, List.of(15, 11, 11, 16, 23, 28, 28)),
            new Pot("Moss tea bowl", 0x75864F, 0xE6DCD8, 0.32, 0.72, List.of(68, 69, 68, 59, 36)));
    private static final List<RemarkEdit> REVIEWS = List.of(
            RemarkEdit.of(
                    "Sample review: even better in daylight",
                    "The glaze changes through the day, and it came very well packed.",
                    5.0),
            RemarkEdit.of("Sample review: a little small", "Lovely to hold, but do check the measurements.", 3.5),
            RemarkEdit.of("Sample review: a second one", "Bought one as a gift, and came back for my own.", 5.0),
            RemarkEdit.of("Sample review: sturdy", "Heavier than it looks, and fine in the dishwasher.", 4.0));

    /** False, with nothing changed, if the shop already has a product or an article. */
    public boolean fillIfEmpty() {
        if (!done(useCases.catalog()
                        .list(OWNER, new SubjectQuery(null, null, null, null, new PageRequest(1, null)), ERRORS))
                .items()
                .isEmpty()) {
            return false;
        }
        List<SubjectId> products = POTS.stream()
                .map(pot -> create(SubjectKind.PRODUCT, pot.title()))
                .toList();
        IntStream.range(0, POTS.size()).parallel().forEach(i -> photograph(products.get(i), POTS.get(i), i == 0));
        IntStream.range(0, POTS.size() - 1).forEach(i -> review(products.get(i), i));
        tagVariants(products.get(0));
        SubjectId article = create(SubjectKind.ARTICLE, "Caring for stoneware");
        comment(
                customer(1),
                article,
                null,
                RemarkEdit.of(null, "Sample comment: does this go for unglazed pieces too?", null));
        return true;
    }

    /** Records a sample order of the first two products, if there are any. */
    public Optional<String> newReviewLink() {
        List<ProductId> products = done(useCases.catalog()
                        .list(
                                OWNER,
                                new SubjectQuery(
                                        SubjectKind.PRODUCT,
                                        null,
                                        PublicationStatus.PUBLISHED,
                                        null,
                                        new PageRequest(2, null)),
                                ERRORS))
                .items()
                .stream()
                .map(product -> new ProductId(product.id().value()))
                .toList();
        String reference = "sample-" + UUID.randomUUID();
        return products.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(done(useCases.purchases()
                                .create(
                                        OWNER,
                                        new NewPurchase(
                                                reference,
                                                reference + "@example.com",
                                                "Sample buyer",
                                                null,
                                                products,
                                                false),
                                        ERRORS))
                        .reviewUrl());
    }

    private void tagVariants(SubjectId product) {
        List<String> skus = List.of("VASE-GREEN", "VASE-BLUE");
        done(useCases.catalog()
                .update(
                        OWNER,
                        new SubjectEdit(
                                product,
                                Change.keep(),
                                Change.keep(),
                                Change.keep(),
                                null,
                                new ShopIds.Edit(Change.keep(), Change.keep(), Change.to(skus))),
                        ERRORS));
        for (ProductImage image : done(useCases.images()
                        .list(OWNER, new ProductId(product.value()), null, new PageRequest(null, null), ERRORS))
                .items()) {
            done(useCases.images()
                    .update(
                            OWNER,
                            new ImageEdit(
                                    image.id(),
                                    Change.keep(),
                                    Change.keep(),
                                    null,
                                    Change.to(List.of(skus.get(image.position() / 3)))),
                            ERRORS));
        }
    }

    private SubjectId create(SubjectKind kind, String title) {
        return done(useCases.catalog().create(OWNER, new NewSubject(kind, title, null, null), ERRORS))
                .id();
    }

    private void photograph(SubjectId product, Pot pot, boolean fully) {
        addImage(product, pot.title() + ", from the front", PotRenderer.of(pot, pot.wall(), 1));
        addImage(product, pot.title() + ", close up", PotRenderer.of(pot, pot.wall(), 1.8));
        if (fully) {
            addImage(
                    product,
                    pot.title() + ", in blue",
                    PotRenderer.of(
                            new Pot(pot.title(), BLUE_GLAZE, pot.wall(), pot.height(), pot.dip(), pot.radii()),
                            PLAIN_WALL,
                            1));
        }
    }

    private void addImage(SubjectId product, String alt, byte[] file) {
        done(useCases.images()
                .add(
                        OWNER,
                        new NewImage(
                                new ProductId(product.value()), null, null, Content.of(file), new Placement(alt, null)),
                        ERRORS));
    }

    /** The first review gets a reply, and some products get a question that waits for a moderator. */
    private void review(SubjectId product, int place) {
        List<CommentId> written = IntStream.range(0, REVIEWS.size() - place % 3)
                .mapToObj(i ->
                        comment(customer(10 * place + i + 1), product, null, REVIEWS.get((i + place) % REVIEWS.size())))
                .toList();
        done(useCases.comments().moderate(OWNER, Moderation.of(written, CommentStatus.PUBLISHED), ERRORS));
        for (int i = 1; i <= written.size(); i += 2) {
            String buyer = customer(10 * place + i).actor().id();
            done(useCases.purchases()
                    .create(
                            OWNER,
                            new NewPurchase(buyer, null, null, buyer, List.of(new ProductId(product.value())), false),
                            ERRORS));
        }
        if (place < 2) {
            Pot pot = POTS.get(place);
            done(useCases.photos()
                    .add(
                            OWNER,
                            new NewPhoto(
                                    written.get(written.size() - 1),
                                    null,
                                    null,
                                    Content.of(PotRenderer.of(pot, PLAIN_WALL, 1.3)),
                                    pot.title() + " at home"),
                            ERRORS));
        }
        comment(
                OWNER,
                product,
                written.get(written.size() - 1),
                RemarkEdit.of(null, "Sample reply: thank you, we are glad that it arrived safely.", null));
        if (place % 3 == 0) {
            CommentId question = comment(
                    customer(10 * place + 9),
                    product,
                    null,
                    RemarkEdit.of(null, "Sample comment: will this come in other colours?", null));
            done(useCases.comments().moderate(OWNER, Moderation.of(List.of(question), CommentStatus.PENDING), ERRORS));
        }
    }

    private CommentId comment(Caller author, SubjectId subject, @Nullable CommentId parent, RemarkEdit draft) {
        return done(useCases.comments().create(author, new NewComment(subject, parent, draft), ERRORS))
                .id();
    }

    private static Caller customer(int number) {
        return new Caller(
                new Actor("sample-" + number, "Sample customer " + number, null, Set.of(Role.CUSTOMER)),
                OWNER.api(),
                OWNER.messages(),
                OWNER.version());
    }

    private static <T> T done(Result<T, Refusal> result) {
        return result.orElseThrow(refusal -> refusal);
    }
}
