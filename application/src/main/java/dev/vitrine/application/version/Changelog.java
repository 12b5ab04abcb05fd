package dev.vitrine.application.version;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.domain.failure.Reason;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The versions that some changesets give. One that is declared but not released has no effect. */
public final class Changelog {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");

    private final Map<String, Changeset> declared;
    private final NavigableMap<LocalDate, ApiVersion> versions = new TreeMap<>();

    public Changelog(LocalDate base, List<Changeset> declared, List<Changeset> released) {
        this.declared = declared.stream().collect(toMap(Changeset::name, changeset -> changeset));
        versions.put(base, new ApiVersion(base, List.of()));
        List<Changeset> byDate =
                released.stream().sorted(comparing(Changeset::date)).toList();
        for (int i = 0; i < byDate.size(); i++) {
            Changeset changeset = named(byDate.get(i).name());
            if (!changeset.date().isAfter(base)) {
                throw new IllegalStateException(changeset.name() + " must be dated after the base version");
            }
            versions.put(changeset.date(), new ApiVersion(changeset.date(), byDate.subList(0, i + 1)));
        }
    }

    /** Oldest first. */
    public List<ApiVersion> versions() {
        return List.copyOf(versions.values());
    }

    public ApiVersion base() {
        return versions.firstEntry().getValue();
    }

    public ApiVersion latest() {
        return versions.lastEntry().getValue();
    }

    /** The version for a request's header. No header, or a date before the base, is the base. */
    public ApiVersion resolve(@Nullable String header) {
        if (header == null) {
            return base();
        }
        Map.Entry<LocalDate, ApiVersion> found = versions.floorEntry(parse(header.strip())
                .orElseThrow(() -> Reason.VERSION_MALFORMED
                        .at(ApiVersion.HEADER, latest().date())
                        .refusal()));
        return found == null ? base() : found.getValue();
    }

    /** Throws for a name that is not declared, so that a misspelt name in a schema stops the build. */
    public Changeset named(String name) {
        return Optional.ofNullable(declared.get(name))
                .orElseThrow(() -> new IllegalStateException("No changeset is named " + name));
    }

    private static Optional<LocalDate> parse(String text) {
        try {
            return Optional.of(text).filter(DATE.asMatchPredicate()).map(LocalDate::parse);
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }
}
