package dev.vitrine.bootstrap.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Postgres;
import dev.vitrine.bootstrap.support.Relay;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** PostgreSQL and S3 as hosts hand them out. */
@Tag("slow")
class HostingIT {
    private static final String CREDENTIALS = """
            <%1$sResponse xmlns="https://sts.amazonaws.com/doc/2011-06-15/"><%1$sResult><Credentials>
            <AccessKeyId>ASSUMED</AccessKeyId><SecretAccessKey>s</SecretAccessKey><SessionToken>t</SessionToken>
            <Expiration>2100-01-01T00:00:00Z</Expiration></Credentials>
            <AssumedRoleUser><Arn>arn:aws:sts::123456789012:assumed-role/shop/x</Arn></AssumedRoleUser></%1$sResult></%1$sResponse>""";
    private static final String ROLE = "arn:aws:iam::123456789012:role/shop";

    @Test
    void inASchemaOfItsOwnItLeavesOtherTablesAloneAndIsNotOpenToOtherRoles() {
        Installation installation = new Installation().onPostgres().execute("""
                CREATE TABLE comment (theirs INT); CREATE ROLE browser;
                ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO browser""");
        assertThat(Jar.serve(installation).complaint()).contains("comment", "VITRINE_DATABASE_SCHEMA");

        try (Jar server = Jar.serve(installation.with(Setting.DATABASE_SCHEMA, "Vitrine"))) {
            server.admin(Via.REST).comment(server.admin(Via.REST).newProduct()).ok();

            assertThat(server.output()).doesNotContain("browser");
            assertThat(Jar.run(installation, "check").result()).contains("No faults");
            installation.execute(
                    "SELECT theirs FROM comment; SELECT body FROM \"Vitrine\".comment; ALTER TABLE comment RENAME TO theirs");
        }
        try (Jar server = Jar.serve(installation.with(Setting.DATABASE_SCHEMA, ""))) {
            server.http();
            assertThat(server.output()).contains("[browser]", "admin key");
        }
    }

    @Test
    void ofSeveralHostsItTakesOneThatAnswersAsThePrimary() throws IOException {
        var installation = new Installation().onPostgres();
        try (var down = new Relay(Postgres.port())) {
            down.become(Relay.State.CUT);
            installation
                    .settings()
                    .computeIfPresent(
                            Setting.DATABASE_URL,
                            (setting, url) -> url.replace("@", "@127.0.0.1:" + down.port() + ",")
                                    + "?target_session_attrs=read-write&application_name=me@shop&channel_binding=prefer");
            try (Server server = installation.start()) {
                assertThat(server.admin(Via.REST).newProduct()).startsWith("product_");
            }
        }
    }

    /** One mock stands for STS, the single sign-on portal and the bucket. */
    @ParameterizedTest
    @ValueSource(strings = {"service account", "assumed role", "single sign-on"})
    void credentialsComeFromEachPartOfTheAwsChain(String kind) throws Exception {
        var signatures = new CopyOnWriteArrayList<String>();
        try (var aws = new Source(exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            signatures.add(exchange.getRequestURI().getPath() + " "
                    + exchange.getRequestHeaders().getFirst("Authorization"));
            Source.send(
                    exchange,
                    200,
                    (body.startsWith("Action=")
                                    ? CREDENTIALS.formatted(body.split("[=&]")[1])
                                    : exchange.getRequestURI().getPath().contains("federation")
                                            ? "{\"roleCredentials\": {\"accessKeyId\": \"ASSUMED\", \"secretAccessKey\": \"s\", \"sessionToken\": \"t\", \"expiration\": 4102444800000}}"
                                            : "<ListBucketResult/>")
                            .getBytes(UTF_8));
        })) {
            var installation =
                    new Installation().with(Setting.S3_BUCKET, "shop").with(Setting.S3_ENDPOINT, aws.url(""));
            Path home = installation.folder();
            var environment = new HashMap<>(Map.of(
                    "HOME",
                    home.toString(),
                    "AWS_EC2_METADATA_DISABLED",
                    "true",
                    "AWS_REGION",
                    "us-east-1",
                    "AWS_ENDPOINT_URL",
                    aws.url("")));
            environment.putAll(configure(kind, home));

            // With an empty hosts file, no name resolves, so the SDK can reach nothing but the mock.
            List<String> noNames = List.of("-Djdk.net.hosts.file=" + Files.createFile(home.resolve("hosts")));
            Jar command = new Jar(installation, noNames, environment, "admin-key");

            assertThat(command.result()).contains("vit_");
            assertThat(signatures)
                    .anyMatch(request -> request.startsWith("/shop") && request.contains("Credential=ASSUMED/"));
        }
    }

    private static Map<String, String> configure(String kind, Path home) throws Exception {
        if (kind.equals("service account")) {
            return Map.of(
                    "AWS_ROLE_ARN",
                    ROLE,
                    "AWS_WEB_IDENTITY_TOKEN_FILE",
                    Files.writeString(home.resolve("token"), "a-token").toString());
        }
        String cacheName =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest("shop".getBytes(UTF_8))) + ".json";
        Files.writeString(
                Files.createDirectories(home.resolve(".aws/sso/cache")).resolve(cacheName),
                "{\"accessToken\": \"t\", \"expiresAt\": \"2100-01-01T00:00:00Z\"}");
        Files.writeString(
                home.resolve(".aws/config"),
                kind.equals("assumed role")
                        ? "[default]\nrole_arn = " + ROLE
                                + "\nsource_profile = own\n[profile own]\naws_access_key_id = OWN\naws_secret_access_key = s\n"
                        : "[default]\nsso_session = shop\nsso_account_id = 1\nsso_role_name = r\n[sso-session shop]\nsso_region = us-east-1\nsso_start_url = http://127.0.0.1/\n");
        return Map.of();
    }
}
