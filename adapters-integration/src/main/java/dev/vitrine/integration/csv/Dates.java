package dev.vitrine.integration.csv;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.imports.DateOrder;
import dev.vitrine.domain.value.SearchText;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads dates as exports and spreadsheets spell them. One with no zone is in UTC.
 *
 * @param order for dates that could be read both ways
 */
public record Dates(DateOrder order, Instant now) {
    private static final int MAX_LENGTH = 100;
    private static final Pattern TIME =
            Pattern.compile("(?i)[T\\s,]*(?:at )?(?<!\\d)(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,](\\d{1,9}))?)?"
                    + "\\s*(?:([ap])\\.?m\\.?)?\\s*(?:Z|UTC|GMT)?\\s*([+-]\\d{2}(?::?\\d{2})?)?");
    private static final Pattern PART = Pattern.compile("(?i)(\\d+)(?:st|nd|rd|th)?|(\\p{L}+)");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Instant SERIAL_EPOCH = Instant.parse("1899-12-30T00:00:00Z");
    private static final Map<String, Integer> MONTHS = monthNames();
    private static final Pattern FILLER =
            Pattern.compile("[年月日]|de|of|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?");

    /** Returns empty if the text is not a date, or is a date before 1970 or in the future. */
    Optional<Instant> read(String text) {
        try {
            return text.length() > MAX_LENGTH
                    ? Optional.empty()
                    : Optional.of(parse(Normalizer.normalize(text, Normalizer.Form.NFKC))
                                    .truncatedTo(ChronoUnit.MILLIS))
                            .filter(time ->
                                    !time.isBefore(Instant.EPOCH) && time.isBefore(now.plus(1, ChronoUnit.DAYS)));
        } catch (DateTimeException | NumberFormatException notADate) {
            return Optional.empty();
        }
    }

    private Instant parse(String text) {
        if (SERIAL.matcher(text).matches()) {
            return SERIAL_EPOCH.plusSeconds(Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400));
        }
        if (text.matches("\\d{10}|\\d{13}")) {
            return Instant.ofEpochMilli(Long.parseLong(text) * (text.length() == 10 ? 1000 : 1));
        }
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return day(text).atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(5) != null) {
            hour = hour % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        int nanos = Integer.parseInt((requireNonNullElse(time.group(4), "") + "000000000").substring(0, 9));
        return day(text.substring(0, time.start()) + " " + text.substring(time.end()))
                .atTime(
                        hour,
                        Integer.parseInt(time.group(2)),
                        Integer.parseInt(requireNonNullElse(time.group(3), "0")),
                        nanos)
                .toInstant(ZoneOffset.of(requireNonNullElse(time.group(6), "Z")));
    }

    private LocalDate day(String text) {
        var numbers = new ArrayList<Integer>();
        Integer month = null;
        for (MatchResult part : PART.matcher(text.replaceFirst("^(\\d{4})(\\d{2})(\\d{2})\\b", "$1-$2-$3"))
                .results()
                .toList()) {
            String word =
                    part.group(2) == null ? null : SearchText.of(part.group(2)).folded();
            if (word == null) {
                numbers.add(Integer.valueOf(part.group(1)));
            } else if (month == null && MONTHS.containsKey(word)) {
                month = MONTHS.get(word);
            } else if (!FILLER.matcher(word).matches()) {
                throw new DateTimeException(word);
            }
        }
        if (numbers.size() != (month == null ? 3 : 2)) {
            throw new DateTimeException(text);
        }
        int first = numbers.get(0);
        int last = numbers.get(numbers.size() - 1);
        int middle = requireNonNullElse(month, numbers.get(1));
        if (first > 31) {
            return LocalDate.of(first, middle, last);
        }
        int year = last >= 100 ? last : last + (last < 70 ? 2000 : 1900);
        boolean dayFirst = month != null || first > 12 || (middle <= 12 && order == DateOrder.DMY);
        return dayFirst ? LocalDate.of(year, middle, first) : LocalDate.of(year, first, middle);
    }

    private static Map<String, Integer> monthNames() {
        var names = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : List.of("en", "de", "es", "fr")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    names.put(SearchText.of(name.replace(".", "")).folded(), month.getValue());
                }
            }
        }
        return Map.copyOf(names);
    }
}
