package dev.vitrine.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGProperty;

/**
 * A PostgreSQL URL as hosting providers give it, converted for the JDBC driver.
 *
 * @param schema null for the connection's current schema
 */
public record PostgresUrl(
        String jdbcUrl,
        Map<String, String> properties,
        @Nullable String schema) {
    private static final String HOSTS = "(?:,?(?:[\\w.-]++|\\[[\\w:.]++])(?::\\d{1,5})?)";
    private static final Pattern LIBPQ_FORM =
            Pattern.compile("postgres(?:ql)?://(?:(?<user>[^:/]*)(?::(?<password>.*))?@)?(?<hosts>" + HOSTS
                    + "*+)(?:/(?<name>[^?@]*))?");
    private static final Pattern JDBC_FORM =
            Pattern.compile("jdbc:postgresql://(?<hosts>" + HOSTS + "++)/(?<name>[^/?]*)");

    /** Maps libpq's parameter names to the driver's. Parameters that the driver already knows pass unchanged. */
    private static final Map<String, String> RENAMED = Map.of(
            "channel_binding",
            "channelBinding",
            "application_name",
            "ApplicationName",
            "connect_timeout",
            "connectTimeout",
            "sslnegotiation",
            "sslNegotiation",
            "gssencmode",
            "gssEncMode",
            "schema",
            "currentSchema",
            "search_path",
            "currentSchema");

    /**
     * Takes {@code postgres://user:password@host/database} or {@code jdbc:postgresql://host/database}.
     *
     * @param schema wins over one in the URL
     * @throws IllegalArgumentException with a message that does not hold the password
     */
    public static PostgresUrl parse(String address, @Nullable String schema) {
        boolean jdbc = address.startsWith("jdbc:");
        // A password may contain "?", and a query "@". So try each "?" until the text before it is a complete URL.
        for (int end = (address + "?").indexOf('?'); end >= 0; end = (address + "?").indexOf('?', end + 1)) {
            Matcher url = (jdbc ? JDBC_FORM : LIBPQ_FORM).matcher(address.substring(0, end));
            if (url.matches()) {
                var given = new LinkedHashMap<String, String>();
                for (String part : jdbc ? List.<String>of() : List.of("user", "password")) {
                    Optional.ofNullable(url.group(part)).ifPresent(value -> given.put(part, unescape(value)));
                }
                Arrays.stream(address.substring(Math.min(end + 1, address.length()))
                                .split("&"))
                        .filter(pair -> !pair.isEmpty())
                        .map(pair -> (pair + (pair.contains("=") ? "" : "=")).split("=", 2))
                        .forEach(pair -> given.put(
                                pair[0],
                                unescape(jdbc || pair[0].equals("options") ? pair[1].replace('+', ' ') : pair[1])));
                return of(url.group("hosts"), requireNonNullElse(url.group("name"), ""), given, jdbc, schema);
            }
        }
        throw malformed();
    }

    public static boolean isSchemaName(String name) {
        return name.matches("[A-Za-z_][\\w-]{0,62}");
    }

    @Override
    public String toString() {
        return jdbcUrl;
    }

    private static PostgresUrl of(
            String hostsInUrl, String nameInUrl, Map<String, String> given, boolean jdbc, @Nullable String setSchema) {
        String port = given.remove("port");
        String hosts = requireNonNullElse(given.remove("host"), hostsInUrl)
                .replaceAll("(?<!:\\d{1,5})(?=,|$)", port == null ? "" : ":" + port.replaceAll("\\D", "?"));
        String name = given.containsKey("dbname") ? URLEncoder.encode(given.remove("dbname"), UTF_8) : nameInUrl;
        if (!hosts.matches(HOSTS + "++")) {
            throw malformed();
        }
        var properties = new HashMap<String, String>();
        if (hosts.contains(",")) {
            properties.put("targetServerType", "primary");
        }
        given.forEach((parameter, value) -> properties.putAll(translate(parameter, value, jdbc)));
        if (properties.containsKey("sslfactory") && "system".equals(given.get("sslrootcert"))) {
            properties.putIfAbsent("sslmode", "verify-full");
        }
        String schema = setSchema != null ? setSchema : given.get("schema");
        if (schema != null) {
            if (!isSchemaName(schema)) {
                throw new IllegalArgumentException("the parameter schema must be a name of letters, digits, _ and -");
            }
            properties.put("currentSchema", '"' + schema + '"');
        }
        return new PostgresUrl("jdbc:postgresql://" + hosts + "/" + name, Map.copyOf(properties), schema);
    }

    private static Map<String, String> translate(String parameter, String value, boolean jdbc) {
        if (parameter.equals("sslrootcert") && value.equals("system")) {
            return Map.of("sslfactory", "org.postgresql.ssl.DefaultJavaSSLFactory");
        }
        if (parameter.equals("target_session_attrs")) {
            if (!Set.of("read-write", "primary", "any").contains(value)) {
                throw new IllegalArgumentException(
                        "the parameter target_session_attrs must be read-write, primary or any, as Vitrine writes");
            }
            return value.equals("any") ? Map.of() : Map.of("targetServerType", "primary");
        }
        String name = RENAMED.getOrDefault(parameter, parameter);
        if (PGProperty.forName(name) == null && !jdbc) {
            throw parameter.matches("\\w{1,40}")
                    ? new IllegalArgumentException("the parameter " + parameter + " is not supported; remove it")
                    : malformed();
        }
        return Map.of(name, value);
    }

    private static IllegalArgumentException malformed() {
        return new IllegalArgumentException(
                "expected postgres://user:password@host/database or jdbc:postgresql://host/database");
    }

    private static String unescape(String text) {
        return URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }
}
