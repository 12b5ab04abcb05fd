package dev.vitrine.domain.comment;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who wrote a comment, as they were known then.
 *
 * @param staff whether they spoke for the shop
 */
public record Author(
        String id, @Nullable String name, @Nullable String email, boolean staff) {
    private static final String IMPORTED_SHOP_ID = Actor.IMPORTED_PREFIX + "shop";

    /** The author of the replies that an import brings. */
    public static final Author IMPORTED_SHOP = new Author(IMPORTED_SHOP_ID, "The shop", null);

    public Author {
        staff = staff || isTheShop(id);
    }

    public Author(String id, @Nullable String name, @Nullable String email) {
        this(id, name, email, false);
    }

    public static Author of(Actor actor) {
        return new Author(actor.id(), actor.name(), actor.email(), actor.isStaff());
    }

    /**
     * The author as readers see them. The name holds no email. The name of an API key is for the staff's own records,
     * so readers get the shop's name instead.
     */
    public Author asShown(String shopName) {
        return new Author(id, isTheShop(id) ? shopName : PublicNames.of(name, email), email, staff);
    }

    private static boolean isTheShop(String id) {
        return id.startsWith(ApiKeyId.PREFIX) || id.equals(IMPORTED_SHOP_ID);
    }

    public Author withoutEmail() {
        return new Author(id, name, null, staff);
    }

    /** What a hold on their comments is filed under: their id, and a digest of their address, which outlasts a guest's id. */
    public List<String> holdKeys() {
        return Stream.concat(
                        Stream.of(id),
                        EmailAddress.of(email).stream()
                                .map(address -> address.digest().hex()))
                .toList();
    }
}
