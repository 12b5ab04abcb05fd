package dev.vitrine.domain.purchase;

import static java.util.Objects.requireNonNullElseGet;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.access.ReviewLink;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.ListRule;
import dev.vitrine.domain.value.TextRule;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An order, as far as reviews need it. Its token is never stored.
 *
 * @param customerId the subject of the buyer's JWTs, if they have an account
 * @param buyerId the author id of what is written with its token
 */
public record Purchase(
        PurchaseId id,
        String reference,
        @Nullable String email,
        @Nullable String name,
        @Nullable String customerId,
        String buyerId,
        List<ProductId> productIds,
        boolean incentivized,
        Instant createdAt)
        implements Resource {
    private static final Duration TOKEN_LIFE = Duration.ofDays(90);
    private static final int MAX_LENGTH = 255;

    public static Purchase create(NewPurchase input, Instant now) {
        return Violations.check(violations -> {
            String reference = new TextRule("reference", MAX_LENGTH).required(input.reference(), violations);
            String email = new TextRule("email", MAX_LENGTH).optional(input.email(), violations);
            String name = new TextRule("name", MAX_LENGTH).optional(input.name(), violations);
            String customerId = new TextRule("customerId", MAX_LENGTH).optional(input.customerId(), violations);
            if (email == null && customerId == null) {
                violations.add(Reason.BLANK.at("email"));
            } else if (email != null && !email.strip().matches("[^\\s@]+@[^\\s@]+")) {
                violations.add(Reason.WRONG_TYPE.at("email", "email address"));
            }
            if (customerId != null
                    && Actor.vouchedFor(customerId, null, null, List.of()).isEmpty()) {
                violations.add(Reason.CUSTOMER_ID_RESERVED.at("customerId"));
            }
            ListRule.DEFAULT.enforce("productIds", input.productIds().size());
            if (input.productIds().isEmpty()) {
                violations.add(Reason.BLANK.at("productIds"));
            }
            return new Purchase(
                    new PurchaseId(Ids.next(PurchaseId.PREFIX, now)),
                    reference,
                    email == null ? null : email.strip(),
                    name,
                    customerId,
                    requireNonNullElseGet(customerId, () -> Ids.next(Actor.BUYER_PREFIX, now)),
                    input.productIds().stream().distinct().toList(),
                    input.incentivized(),
                    now);
        });
    }

    public Purchase withBuyer(String other) {
        return new Purchase(id, reference, email, name, customerId, other, productIds, incentivized, createdAt);
    }

    public Instant expiresAt() {
        return createdAt.plus(TOKEN_LIFE);
    }

    /** Who its token stands for, unless that has expired. */
    public Optional<Actor> actorAt(Instant now) {
        var link = new ReviewLink(productIds.stream().map(ProductId::value).toList(), incentivized);
        return Optional.of(new Actor(buyerId, name, email, Set.of(Role.CUSTOMER), link))
                .filter(actor -> now.isBefore(expiresAt()));
    }

    public boolean covers(SubjectId product) {
        return productIds.stream().anyMatch(product::equals);
    }

    /** Whether it verifies what this author writes when signed in. */
    public boolean verifies(String authorId, SubjectId product) {
        return authorId.equals(customerId) && covers(product);
    }

    /** For an author who has this purchase's id or email. An order of one account never counts for another account. */
    public boolean offeredIncentiveTo(String authorId) {
        return incentivized && (customerId == null || customerId.equals(authorId) || Actor.isBuyerId(authorId));
    }

    @Override
    public Ability toRead() {
        return Ability.MANAGE_PURCHASES;
    }

    /** The buyer as the author of what is written with the token. */
    public Author buyer() {
        return new Author(buyerId, name, email).from(Author.Origin.REVIEW_LINK);
    }
}
