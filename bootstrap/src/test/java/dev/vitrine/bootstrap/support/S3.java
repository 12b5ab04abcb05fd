package dev.vitrine.bootstrap.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** One S3Proxy on loopback for all the tests of a process, with fixed credentials and no look-up of any others. */
public final class S3 {
    public static final Map<String, String> ENVIRONMENT = Map.of(
            "AWS_ACCESS_KEY_ID", "test", "AWS_SECRET_ACCESS_KEY", "test-secret", "AWS_EC2_METADATA_DISABLED", "true");

    private S3() {}

    public static int port() {
        return Started.PORT;
    }

    public static URI endpoint() {
        return URI.create("http://127.0.0.1:" + port());
    }

    public static String newBucket() {
        String name = "shop-" + UUID.randomUUID();
        try (S3Client client = S3Client.builder()
                .region(Region.US_EAST_1)
                .endpointOverride(endpoint())
                .forcePathStyle(true)
                .build()) {
            client.createBucket(create -> create.bucket(name));
        }
        return name;
    }

    private static final class Started {
        static final int PORT = start();

        private static int start() {
            System.setProperty("aws.accessKeyId", "test");
            System.setProperty("aws.secretAccessKey", "test-secret");
            System.setProperty("aws.disableEc2Metadata", "true");
            try {
                Path folder = Files.createTempDirectory(Path.of("target"), "s3proxy");
                Path settings = Files.writeString(folder.resolve("s3proxy.conf"), """
                        s3proxy.endpoint=http://127.0.0.1:0
                        s3proxy.authorization=aws-v2-or-v4
                        s3proxy.identity=test
                        s3proxy.credential=test-secret
                        jclouds.provider=transient
                        jclouds.identity=none
                        jclouds.credential=none
                        """);
                Path log = folder.resolve("s3proxy.log");
                Process process = new ProcessBuilder(
                                Jar.JAVA,
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-jar",
                                "target/dependency/s3proxy.jar",
                                "--properties",
                                settings.toString())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start();
                Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
                Pattern started = Pattern.compile("Started ServerConnector.*127\\.0\\.0\\.1:(\\d+)}");
                Concurrently.await(
                        "S3Proxy is up", () -> started.matcher(Jar.textOf(log)).find());
                return Integer.parseInt(started.matcher(Jar.textOf(log))
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
