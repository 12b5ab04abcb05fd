package dev.vitrine.domain.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.ListRule;
import dev.vitrine.domain.value.TextRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a list of SKUs. A SKU is one line of text, and is compared exactly. */
public final class Skus {
    public static final ListRule LENGTH = new ListRule(0, 2048);
    private static final int MAX_SKU_LENGTH = 255;
    private static final TextRule SKU = new TextRule("skus", MAX_SKU_LENGTH);

    private Skus() {}

    /** Once each and in the order given, without the spaces around them. */
    public static List<String> checked(@Nullable List<String> given, Violations violations) {
        List<String> skus = requireNonNullElse(given, List.of());
        LENGTH.enforce("skus", skus.size());
        skus.stream().filter(sku -> !isValid(sku)).findFirst().ifPresent(bad -> {
            SKU.required(bad, violations);
            if (!bad.isBlank() && bad.chars().anyMatch(Character::isISOControl)) {
                violations.add(Reason.NOT_ONE_LINE.at("skus"));
            }
        });
        return skus.stream().map(String::strip).distinct().toList();
    }

    public static boolean isValid(String sku) {
        return !sku.isBlank()
                && sku.codePointCount(0, sku.length()) <= MAX_SKU_LENGTH
                && TextRule.isStorable(sku)
                && sku.chars().noneMatch(Character::isISOControl);
    }
}
