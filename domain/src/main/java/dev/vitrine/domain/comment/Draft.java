package dev.vitrine.domain.comment;

import dev.vitrine.domain.value.Change;

/** What a caller gives as the content of a comment, whether new or edited. An absent field stays as it was. */
public record Draft(Change<String> title, Change<String> body, Change<Double> rating) {}
