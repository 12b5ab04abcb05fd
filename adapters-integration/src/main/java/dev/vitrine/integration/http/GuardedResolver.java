package dev.vitrine.integration.http;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.media.download.AddressRules;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.apache.hc.client5.http.DnsResolver;

/**
 * Resolves host names to allowed IP addresses only. The client uses it for every connection, including redirects and
 * literal addresses. So the address that was checked is the one used, and DNS rebinding cannot change it.
 */
record GuardedResolver(AddressRules rules) implements DnsResolver {

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] allowed = Arrays.stream(InetAddress.getAllByName(host))
                .filter(address -> rules.allows(host, address.getAddress()))
                .toArray(InetAddress[]::new);
        if (allowed.length == 0) {
            throw Reason.URL_NOT_PUBLIC.with(host).refusal();
        }
        return allowed;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }
}
