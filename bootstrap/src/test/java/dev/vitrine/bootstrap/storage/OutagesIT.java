package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Postgres;
import dev.vitrine.bootstrap.support.Relay;
import dev.vitrine.bootstrap.support.S3;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class OutagesIT {
    @ParameterizedTest(name = "{0} is {1}")
    @CsvSource({"database, CUT", "database, SILENT", "bucket, CUT", "bucket, SILENT"})
    void whileAStoreIsDownRequestsAreRefusedAndThenServiceReturns(String store, Relay.State state) throws IOException {
        Installation installation = Backends.POSTGRESQL_AND_S3.install();
        int port = store.equals("database") ? Postgres.port() : S3.port();
        try (var relay = new Relay(port)) {
            installation
                    .settings()
                    .replaceAll((setting, value) -> value.replace("127.0.0.1:" + port, "127.0.0.1:" + relay.port()));
            try (Server server = installation.start()) {
                String product = server.admin(Via.REST).newProduct();
                String url =
                        server.admin(Via.REST).upload(product, Pictures.SMALL).text("/url");

                relay.become(state);
                Concurrently.run(
                        2,
                        i -> i == 0
                                ? assertThat(server.http().get(url).code()).isEqualTo("UNAVAILABLE")
                                : refusesUploads(server, product));
                relay.become(Relay.State.OPEN);

                recovers(server, product, installation);
            }
        }
    }

    @Test
    void aVolumeOfImagesThatGoesMissingIsUnavailable() throws IOException {
        var installation = new Installation();
        try (Server server = installation.start()) {
            String product = server.admin(Via.REST).newProduct();
            String url = server.admin(Via.REST).upload(product, Pictures.SMALL).text("/url");
            Path away = Files.move(
                    installation.folder().resolve("media"),
                    installation.folder().resolve("away"));

            assertThat(server.http().get(url).code()).isEqualTo("UNAVAILABLE");
            refusesUploads(server, product);
            Files.move(away, installation.folder().resolve("media"));

            recovers(server, product, installation);
        }
    }

    @Test
    void aFullPostgresqlIsUnavailable() {
        Installation installation = new Installation().onPostgres();
        try (Server server = installation.start()) {
            String product = server.admin(Via.REST).newProduct();
            Consumer<String> change =
                    statement -> server.database().run(() -> server.database().write(sql -> sql.execute(statement)));
            change.accept(
                    "CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'");
            List.of("audit_entry", "write_probe")
                    .forEach(table -> change.accept(
                            "CREATE TRIGGER no_space BEFORE INSERT ON " + table + " EXECUTE FUNCTION no_space()"));

            refusesUploads(server, product);
            change.accept("DROP FUNCTION no_space CASCADE");

            recovers(server, product, installation);
        }
    }

    /** A limit on the size of the process's files makes every write fail, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskUnderH2IsUnavailableAndLosesNothingAcknowledged() throws Exception {
        var installation = new Installation();
        try (Jar server = Jar.serve(installation)) {
            Client admin = server.admin(Via.REST);
            String product = admin.newProduct();
            admin.newImage(product);

            limitFiles(server, "1");
            assertThat(Concurrently.tally(8, i -> admin.comment(product))).containsOnlyKeys("UNAVAILABLE");
            refusesUploads(server, product);
            limitFiles(server, "unlimited");

            assertThat(recovers(server, product, installation)).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDatabaseNewerThanTheProgramStopsItWithOneLine(Backends kind) {
        Installation installation = kind.install();
        try (Stores stores = installation.open()) {
            stores.database()
                    .run(() -> stores.database()
                            .write(sql -> sql.execute(
                                    "UPDATE flyway_schema_history SET version = '999' WHERE version = '1'")));
        }

        assertThat(Jar.serve(installation).complaint()).contains("999", "newer");
    }

    @Test
    void aStoreThatCannotBeOpenedStopsTheStartWithOneLineAndNoPassword() {
        assertThat(Jar.serve(new Installation().with(Setting.DATABASE_URL, Postgres.newDatabase() + "x"))
                        .complaint())
                .contains("does not exist")
                .doesNotContain("p%40ss", "p@ss");
        assertThat(Jar.serve(new Installation().with(Setting.DATABASE_URL, "mysql://a:sesame@db/x"))
                        .complaint())
                .contains("VITRINE_DATABASE_URL")
                .doesNotContain("sesame");
        assertThat(Jar.serve(new Installation().onS3().with(Setting.S3_BUCKET, "missing"))
                        .complaint())
                .contains("VITRINE_S3_BUCKET");
    }

    private static Object refusesUploads(Callers server, String product) {
        Concurrently.run(
                2,
                i -> server.admin(Via.values()[i])
                        .upload(product, Pictures.SMALL)
                        .refused("UNAVAILABLE"));
        assertThat(server.http().get("/health/ready").status()).isEqualTo(503);
        return assertThat(server.http().get("/health/live").status()).isEqualTo(200);
    }

    private static int recovers(Callers server, String product, Installation installation) {
        Concurrently.await(
                "it is ready", () -> server.http().get("/health/ready").status() == 200);
        Concurrently.await(
                "it takes an upload",
                () -> server.admin(Via.REST)
                        .upload(product, Pictures.SMALL)
                        .codes()
                        .isEmpty());
        try (Stores stores = installation.open()) {
            return Invariants.holdOn(server, stores.database());
        }
    }

    private static void limitFiles(Jar server, String bytes) throws Exception {
        assertThat(new ProcessBuilder("prlimit", "--pid", "" + server.process().pid(), "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }
}
