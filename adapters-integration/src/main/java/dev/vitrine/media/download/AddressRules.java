package dev.vitrine.media.download;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Allows downloads and webhooks to reach public IP addresses and those that the operator lists. It does no I/O. */
public final class AddressRules {
    private static final Pattern HOST_NAME = Pattern.compile("([a-z0-9_-]+\\.)*[a-z0-9_-]*[a-z][a-z0-9_-]*");
    private static final List<AddressRange> UNICAST = ranges("0.0.0.0/0", "2000::/3");
    private static final AddressRange NAT64 = ranges("64:ff9b::/96").get(0);
    private static final byte[] MAPPED = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, -1};

    /** Special-purpose blocks, multicast, and the one public address that Azure uses internally. */
    private static final List<AddressRange> NOT_PUBLIC = ranges(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "168.63.129.16/32",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.0.2.0/24",
            "192.88.99.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "224.0.0.0/3",
            "2001::/23",
            "2001:db8::/32",
            "2002::/16",
            "3fff::/20");

    private final Set<String> allowedHosts = new HashSet<>();
    private final List<AddressRange> allowedRanges = new ArrayList<>();

    /**
     * Reads the operator's list.
     *
     * @throws IllegalArgumentException if an entry is not a host name, an address or a CIDR range
     */
    public AddressRules(List<String> allowed) {
        for (String entry : allowed) {
            String host = entry.toLowerCase(Locale.ROOT);
            if (HOST_NAME.matcher(host).matches()) {
                allowedHosts.add(host);
            } else {
                allowedRanges.add(AddressRange.parse(entry)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "\"" + entry + "\" is not a host name, an address or a CIDR range")));
            }
        }
    }

    public boolean allows(String host, byte[] address) {
        byte[] plain = withoutWrapping(address);
        return allowedHosts.contains(host.toLowerCase(Locale.ROOT))
                || within(allowedRanges, plain)
                || (within(UNICAST, plain) && !within(NOT_PUBLIC, plain));
    }

    /** Returns the IPv4 address that an IPv6 address embeds, or else the address unchanged. */
    private static byte[] withoutWrapping(byte[] address) {
        boolean wrapped =
                address.length == 16 && (NAT64.contains(address) || Arrays.equals(address, 0, 12, MAPPED, 0, 12));
        return wrapped ? Arrays.copyOfRange(address, 12, 16) : address;
    }

    private static boolean within(List<AddressRange> ranges, byte[] address) {
        return ranges.stream().anyMatch(range -> range.contains(address));
    }

    private static List<AddressRange> ranges(String... notations) {
        return Arrays.stream(notations)
                .map(notation -> AddressRange.parse(notation).orElseThrow())
                .toList();
    }
}
