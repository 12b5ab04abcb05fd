package dev.vitrine.domain.catalog;

import dev.vitrine.domain.value.Ids;

/** Identifies an article. */
public record ArticleId(String value) implements SubjectId {
    static final String PREFIX = "article_";

    public ArticleId {
        value = Ids.orUnknown(PREFIX, value);
    }

    @Override
    public SubjectKind kind() {
        return SubjectKind.ARTICLE;
    }
}
