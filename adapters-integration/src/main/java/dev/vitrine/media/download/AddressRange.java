package dev.vitrine.media.download;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of IPv4 or IPv6 addresses. */
record AddressRange(BigInteger prefix, int prefixBits, int addressBits) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern NOTATION = Pattern.compile(
            "\\[?(?<address>(" + OCTET + "\\.){3}" + OCTET + "|[0-9a-fA-F]*:[0-9a-fA-F:.]+)]?(/(?<bits>\\d{1,3}))?");

    /** Parses an IP address or a CIDR range. Returns empty for anything else, and never queries DNS. */
    static Optional<AddressRange> parse(String text) {
        Matcher notation = NOTATION.matcher(text);
        if (!notation.matches()) {
            return Optional.empty();
        }
        try {
            String address = notation.group("address");
            byte[] bytes = InetAddress.getByName(address.contains(":") ? "[" + address + "]" : address)
                    .getAddress();
            int addressBits = bytes.length * 8;
            int bits = notation.group("bits") == null ? addressBits : Integer.parseInt(notation.group("bits"));
            return bits > addressBits
                    ? Optional.empty()
                    : Optional.of(new AddressRange(
                            new BigInteger(1, bytes).shiftRight(addressBits - bits), bits, addressBits));
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    boolean contains(byte[] address) {
        return address.length * 8 == addressBits
                && new BigInteger(1, address)
                        .shiftRight(addressBits - prefixBits)
                        .equals(prefix);
    }
}
