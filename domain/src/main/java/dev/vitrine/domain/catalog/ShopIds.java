package dev.vitrine.domain.catalog;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.value.TextRule;
import dev.vitrine.domain.value.UrlRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the shop itself calls a product. An article has none of these.
 *
 * @param externalId unique among products
 * @param url of the product's page
 */
public record ShopIds(@Nullable String externalId, @Nullable String url, List<String> skus) {
    public static final ShopIds NONE = new ShopIds(null, null, List.of());
    public static final TextRule EXTERNAL_ID = new TextRule("externalId", 255);

    ShopIds revise(Edit edit, Violations violations) {
        return new ShopIds(
                EXTERNAL_ID.optional(edit.externalId().applyTo(externalId), violations),
                new UrlRule("url").optional(edit.url().applyTo(url), violations),
                Skus.checked(edit.skus().applyTo(skus), violations));
    }

    /** The part of the edit that sets what is empty here. */
    public Edit gapsFilledBy(Edit edit) {
        return new Edit(
                externalId == null ? edit.externalId() : Change.keep(),
                url == null ? edit.url() : Change.keep(),
                skus.isEmpty() ? edit.skus() : Change.keep());
    }

    /** What a caller gives. An absent field stays as it was. */
    public record Edit(Change<String> externalId, Change<String> url, Change<List<String>> skus) {
        public static final Edit NONE = new Edit(Change.keep(), Change.keep(), Change.keep());

        Params auditParams() {
            return Params.NONE
                    .with("externalId", externalId)
                    .withUrl("url", url.value())
                    .with("skus", skus);
        }

        public Edit withExternalId(String id) {
            return new Edit(Change.to(id), url, skus);
        }
    }
}
