package dev.vitrine.integration.csv;

import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.DateOrder;
import dev.vitrine.domain.value.TextRule;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out from all the dates in a file whether the day or the month comes first. */
public final class DateOrderDetector {
    private static final Pattern NUMERIC =
            Pattern.compile("(?<![\\d:./-])(\\d{1,2})([./ -]) ?(\\d{1,2})\\2 ?\\d{2}(?!:)");

    private final Set<DateOrder> proven = EnumSet.noneOf(DateOrder.class);
    private @Nullable Failure doubt;
    private boolean onlyDots = true;

    public void examine(Header header, Row row, List<String> columns) {
        for (String column : columns) {
            String cell = header.cellOf(row, column);
            Matcher date = NUMERIC.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC));
            if (date.find()) {
                examine(
                        Integer.parseInt(date.group(1)),
                        Integer.parseInt(date.group(3)),
                        Reason.DATES_AMBIGUOUS.at("dateOrder", row.number(), TextRule.excerpt(cell, 60)));
                onlyDots &= date.group(2).equals(".");
            }
        }
    }

    /** Refuses if a date is ambiguous and no other date settles the order. Dates with dots have the day first. */
    public DateOrder order() {
        if (proven.size() == 1) {
            return proven.iterator().next();
        }
        if (doubt != null && !(onlyDots && proven.isEmpty())) {
            throw doubt.refusal();
        }
        return DateOrder.DMY;
    }

    private void examine(int first, int second, Failure ifInDoubt) {
        if (first > 12 && first <= 31 && second <= 12) {
            proven.add(DateOrder.DMY);
        } else if (second > 12 && second <= 31 && first <= 12) {
            proven.add(DateOrder.MDY);
        } else if (first <= 12 && second <= 12 && first != second && doubt == null) {
            doubt = ifInDoubt;
        }
    }
}
