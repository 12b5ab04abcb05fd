package dev.vitrine.domain.catalog;

import dev.vitrine.domain.value.Id;

/** Identifies a product or an article. */
public sealed interface SubjectId extends Id permits ProductId, ArticleId {

    static SubjectId of(String text) {
        return text.startsWith(ArticleId.PREFIX) ? new ArticleId(text) : new ProductId(text);
    }

    SubjectKind kind();
}
