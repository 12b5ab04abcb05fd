package dev.vitrine.domain.catalog;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import java.util.Locale;

/** All that differs between a product and an article, apart from a product's images and ratings. */
public enum SubjectKind {
    PRODUCT(
            Ability.READ_PRODUCT,
            Ability.CREATE_PRODUCT,
            Ability.UPDATE_PRODUCT,
            Ability.DELETE_PRODUCT,
            Reason.PRODUCT_DOES_NOT_EXIST),
    ARTICLE(
            Ability.READ_ARTICLE,
            Ability.CREATE_ARTICLE,
            Ability.UPDATE_ARTICLE,
            Ability.DELETE_ARTICLE,
            Reason.ARTICLE_DOES_NOT_EXIST);

    private final Ability read;
    private final Ability create;
    private final Ability update;
    private final Ability delete;
    private final Reason missing;

    SubjectKind(Ability read, Ability create, Ability update, Ability delete, Reason missing) {
        this.read = read;
        this.create = create;
        this.update = update;
        this.delete = delete;
        this.missing = missing;
    }

    public SubjectId id(String text) {
        return this == PRODUCT ? new ProductId(text) : new ArticleId(text);
    }

    SubjectId newId(Instant now) {
        return id(Ids.next(this == PRODUCT ? ProductId.PREFIX : ArticleId.PREFIX, now));
    }

    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Ability toRead() {
        return read;
    }

    public Ability toCreate() {
        return create;
    }

    public Ability toUpdate() {
        return update;
    }

    public Ability toDelete() {
        return delete;
    }

    public Reason missing() {
        return missing;
    }
}
