package dev.vitrine.integration.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Reason;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.core5.net.URIAuthority;

/** An http or https URL, parsed as a browser would: illegal characters are escaped, and the rest is unchanged. */
record WebAddress(URI uri, URIAuthority authority) {
    private static final int MAX_LENGTH = 8192;
    private static final Pattern SCHEME = Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]*):.*", Pattern.DOTALL);
    private static final Pattern PARTS =
            Pattern.compile("(?<origin>(?i:https?:)?//[^/?#]*)?(?<rest>[^#]*).*", Pattern.DOTALL);
    private static final Pattern ILLEGAL =
            Pattern.compile("%(?![0-9a-fA-F]{2})|[^%a-zA-Z0-9._~!$&'()*+,;=:@/?\\[\\]-]");

    static WebAddress parse(String url) {
        return resolve(URI.create(""), url);
    }

    WebAddress follow(String location) {
        return resolve(uri, location);
    }

    String host() {
        return authority.getHostName();
    }

    /** Sends the URL's user and password, if any, as basic authentication in this request only. */
    HttpUriRequestBase request(String method) {
        var request = new HttpUriRequestBase(method, uri);
        request.setAuthority(new URIAuthority(IDN.toASCII(host()), authority.getPort()));
        if (uri.getUserInfo() != null) {
            request.setHeader(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(uri.getUserInfo().getBytes(UTF_8)));
        }
        return request;
    }

    private static WebAddress resolve(URI base, String reference) {
        String text = reference.strip();
        Matcher scheme = SCHEME.matcher(text);
        if (scheme.matches() && !scheme.group(1).matches("(?i)https?")) {
            throw Reason.URL_SCHEME_NOT_ALLOWED.with().refusal();
        }
        try {
            Matcher parts = PARTS.matcher(text);
            if (text.length() <= MAX_LENGTH && parts.matches()) {
                URI target = new URI(requireNonNullElse(parts.group("origin"), "") + escape(parts.group("rest")));
                URI uri = resolve(base, target);
                URIAuthority authority = URIAuthority.create(uri.getRawAuthority());
                if (uri.isAbsolute()
                        && authority != null
                        && !IDN.toASCII(authority.getHostName()).isEmpty()) {
                    return new WebAddress(uri, authority);
                }
            }
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            throw Reason.URL_MALFORMED.at("url").refusal();
        }
        throw Reason.URL_MALFORMED.at("url").refusal();
    }

    /** Follows RFC 3986, section 5.2. The JDK follows an older RFC, which keeps a ".." above the root. */
    private static URI resolve(URI base, URI reference) throws URISyntaxException {
        String path = requireNonNullElse(reference.getRawPath(), "");
        String query = reference.getRawQuery();
        String authority = reference.getRawAuthority();
        if (authority == null && base.isAbsolute() && !reference.isAbsolute()) {
            authority = base.getRawAuthority();
            String basePath = base.getRawPath();
            if (path.isEmpty()) {
                path = basePath;
                query = query != null ? query : base.getRawQuery();
            } else if (!path.startsWith("/")) {
                path = basePath.substring(0, basePath.lastIndexOf('/') + 1) + path;
            }
        }
        String scheme = reference.isAbsolute() ? reference.getScheme() : base.getScheme();
        if (scheme == null || authority == null) {
            throw new URISyntaxException(reference.toString(), "Not a web address");
        }
        return new URI(scheme + "://" + authority + withoutDotSegments(path) + (query == null ? "" : "?" + query));
    }

    private static String withoutDotSegments(String path) {
        var kept = new ArrayDeque<String>();
        for (String segment : path.replaceFirst("^/", "")
                .replaceFirst("(^|/)\\.{1,2}$", "$0/")
                .split("/", -1)) {
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!segment.equals(".")) {
                kept.add(segment);
            }
        }
        return "/" + String.join("/", kept);
    }

    private static String escape(String pathAndQuery) {
        String escaped = ILLEGAL.matcher(pathAndQuery)
                .replaceAll(match -> HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(match.group().getBytes(UTF_8)));
        int query = escaped.contains("?") ? escaped.indexOf('?') : escaped.length();
        return escaped.substring(0, query).replace("[", "%5B").replace("]", "%5D") + escaped.substring(query);
    }
}
