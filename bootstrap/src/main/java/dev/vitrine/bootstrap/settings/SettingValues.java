package dev.vitrine.bootstrap.settings;

import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the text of settings as typed values. An empty value is an unset one. */
record SettingValues(Map<Setting, String> given) {

    String text(Setting setting) {
        String value = given.getOrDefault(setting, "").strip();
        return value.isEmpty() ? setting.defaultValue() : value;
    }

    @Nullable
    String optional(Setting setting) {
        return text(setting).isEmpty() ? null : text(setting);
    }

    long number(Setting setting, long min, long max) {
        String text = text(setting);
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < min || Long.parseLong(text) > max) {
            throw new BadSetting(
                    setting, "must be a whole number from " + min + " to " + max + ", not \"" + text + "\"");
        }
        return Long.parseLong(text);
    }

    int count(Setting setting, int min) {
        return (int) number(setting, min, Integer.MAX_VALUE);
    }

    boolean flag(Setting setting) {
        return switch (text(setting).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new BadSetting(setting, "must be true or false, not \"" + text(setting) + "\"");
        };
    }

    <E extends Enum<E>> E choice(Setting setting, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text(setting)))
                .findFirst()
                .orElseThrow(() -> new BadSetting(
                        setting,
                        "must be one of " + choices.toString().toLowerCase(Locale.ROOT) + ", not \"" + text(setting)
                                + "\""));
    }

    Duration millis(Setting setting) {
        return Duration.ofMillis(count(setting, 1));
    }

    List<String> list(Setting setting) {
        return Arrays.stream(text(setting).split("[,\\s]+"))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    @Nullable
    URI url(Setting setting) {
        return optional(setting) == null
                ? null
                : parse(setting, text -> {
                    URI url = URI.create(text);
                    if (!text.matches("(?i)https?://.+") || url.getRawAuthority() == null) {
                        throw new IllegalArgumentException("expected an http or https URL");
                    }
                    return url;
                });
    }

    /** The parser says what is wrong by throwing {@link IllegalArgumentException}. */
    <T> T parse(Setting setting, Function<String, T> parser) {
        try {
            return parser.apply(text(setting));
        } catch (IllegalArgumentException e) {
            throw new BadSetting(setting, "is not valid: " + e.getMessage());
        }
    }
}
