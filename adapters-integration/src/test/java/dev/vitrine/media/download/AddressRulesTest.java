package dev.vitrine.media.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules alone: literal addresses are only parsed, and nothing is connected to. */
class AddressRulesTest {
    private final AddressRules none = new AddressRules(List.of());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.1.2.3",
                "100.64.0.1",
                "127.0.0.1",
                "127.255.255.254",
                "169.254.169.254",
                "172.16.0.1",
                "172.31.255.255",
                "192.0.0.8",
                "192.168.1.1",
                "198.18.0.1",
                "203.0.113.9",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "::10.0.0.1",
                "fe80::1",
                "fc00::1",
                "fd00:ec2::254",
                "fec0::1",
                "ff02::1",
                "64:ff9b::a00:1",
                "64:ff9b:1::1",
                "2001::1",
                "2001:db8::1",
                "2002:7f00:1::"
            })
    void refusesWhatIsNotPublic(String address) throws UnknownHostException {
        assertThat(none.allows("host", bytes(address))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "8.8.8.8",
                "100.63.255.255",
                "100.128.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "223.255.255.255",
                "2606:4700::1111",
                "64:ff9b::808:808"
            })
    void allowsWhatIsPublic(String address) throws UnknownHostException {
        assertThat(none.allows("host", bytes(address))).isTrue();
    }

    @Test
    void aMappedAddressIsJudgedAsItsIpv4Self() {
        var random = new Random(7);
        for (int i = 0; i < 2000; i++) {
            int address = random.nextInt();
            byte[] mapped = ByteBuffer.allocate(16)
                    .putInt(8, 0xFFFF)
                    .putInt(12, address)
                    .array();
            assertThat(none.allows("host", mapped))
                    .isEqualTo(none.allows(
                            "host", ByteBuffer.allocate(4).putInt(address).array()));
        }
    }

    @Test
    void theOperatorCanListHostsAddressesAndRanges() throws UnknownHostException {
        var rules = new AddressRules(List.of("Assets.Internal", "10.1.0.0/16", "::1"));

        assertThat(rules.allows("assets.internal", bytes("192.168.0.1"))).isTrue();
        assertThat(rules.allows("x.assets.internal", bytes("192.168.0.1"))).isFalse();
        assertThat(rules.allows("host", bytes("10.1.255.1"))).isTrue();
        assertThat(rules.allows("host", bytes("10.2.0.1"))).isFalse();
        assertThat(rules.allows("host", bytes("::1"))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.0.0.0/33", "300.1.1.1", "http://host", "host:80", "*"})
    void aMalformedEntryIsNamed(String entry) {
        assertThatThrownBy(() -> new AddressRules(List.of(entry))).hasMessageContaining(entry);
    }

    private static byte[] bytes(String literal) throws UnknownHostException {
        return InetAddress.getByName(literal).getAddress();
    }
}
