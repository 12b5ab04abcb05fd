package dev.vitrine.domain.comment;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who wrote a comment, as they were known then.
 *
 * @param staff whether they spoke for the shop
 * @param origin how the comment came, which decides what its email says about the author
 */
public record Author(
        String id, @Nullable String name, @Nullable String email, boolean staff, Origin origin) {
    private static final String IMPORTED_SHOP_ID = Actor.IMPORTED_PREFIX + "shop";

    /** The author of the replies that an import brings. */
    public static final Author IMPORTED_SHOP = new Author(IMPORTED_SHOP_ID, "The shop", null).from(Origin.IMPORT);

    public Author {
        staff = staff || isTheShop(id);
        origin = requireNonNullElse(origin, Origin.SIGNED_IN);
    }

    public Author(String id, @Nullable String name, @Nullable String email) {
        this(id, name, email, false);
    }

    public Author(String id, @Nullable String name, @Nullable String email, boolean staff) {
        this(id, name, email, staff, Origin.SIGNED_IN);
    }

    public static Author of(Actor actor) {
        return new Author(
                actor.id(),
                actor.name(),
                actor.email(),
                actor.isStaff(),
                actor.link() == null ? Origin.SIGNED_IN : Origin.REVIEW_LINK);
    }

    /** Whether an import made this id up for a reviewer. */
    public static boolean isImportedReviewer(String id) {
        return id.startsWith(Actor.IMPORTED_PREFIX) && !id.equals(IMPORTED_SHOP_ID);
    }

    public Author from(Origin other) {
        return new Author(id, name, email, staff, other);
    }

    public Author withName(@Nullable String other) {
        return new Author(id, other, email, staff, origin);
    }

    /**
     * The author under a public name that they chose. Null changes nothing, and neither does the name that readers
     * already see, since a form sends that back.
     */
    public Author choosing(@Nullable String chosen, String shopName) {
        if (chosen == null || chosen.equals(asShown(shopName).name())) {
            return this;
        }
        if (isTheShop(id)) {
            throw Reason.NAME_IS_THE_SHOPS.at("authorName").refusal();
        }
        return withName(ChosenNames.check(chosen, this, shopName));
    }

    /** A public name to offer them, which does not give their full name away: "Ada L." for "Ada Lovelace". */
    public @Nullable String suggestedName() {
        return PublicNames.shortened(name, email);
    }

    public Author withoutEmail() {
        return new Author(id, name, null, staff, origin);
    }

    /**
     * The author as readers see them. The name holds no email. The name of an API key is for the staff's own records,
     * so readers get the shop's name instead.
     */
    public Author asShown(String shopName) {
        return withName(isTheShop(id) ? shopName : PublicNames.of(name, email));
    }

    /**
     * The email, if it is known to be the author's own. A JWT vouches for its email, and a guest can only write through
     * the link that was sent to theirs. An email on an account's order, or in a file, may be anyone's.
     */
    public Optional<EmailAddress> confirmedEmail() {
        return origin == Origin.SIGNED_IN || Actor.isBuyerId(id) ? EmailAddress.personal(email) : Optional.empty();
    }

    public Owner asOwner() {
        return Owner.of(id, email);
    }

    /** The keys under which a rejection holds their later comments: their id, and the digest of a confirmed email. */
    public List<String> holdKeys() {
        return new Owner(id, confirmedEmail().map(EmailAddress::digest).orElse(null)).keys();
    }

    private static boolean isTheShop(String id) {
        return id.startsWith(ApiKeyId.PREFIX) || id.equals(IMPORTED_SHOP_ID);
    }

    /** How a comment came into Vitrine. The names are stored, so they never change. */
    public enum Origin {
        SIGNED_IN,
        REVIEW_LINK,
        IMPORT
    }
}
