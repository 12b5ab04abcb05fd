package dev.vitrine.integration.jwt;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Providers that sign the tokens of all their tenants with the same keys. */
public final class SharedKeySets {
    private static final List<String> DOMAINS = List.of(
            "googleapis.com",
            "google.com",
            "microsoftonline.com",
            "microsoftonline.us",
            "microsoft.com",
            "windows.net",
            "ciamlogin.com",
            "live.com",
            "apple.com",
            "facebook.com",
            "actions.githubusercontent.com");

    /** Hosts in those domains where a customer can publish keys of their own, which are not shared. */
    private static final List<String> OWN_FILES = List.of("storage.googleapis.com", "core.windows.net");

    private SharedKeySets() {}

    public static boolean includes(URI url) {
        String host =
                "." + String.valueOf(url.getHost()).toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        Predicate<String> isWithin = domain -> host.endsWith("." + domain);
        return DOMAINS.stream().anyMatch(isWithin) && OWN_FILES.stream().noneMatch(isWithin);
    }
}
