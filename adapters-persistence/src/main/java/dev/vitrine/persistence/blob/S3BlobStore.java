package dev.vitrine.persistence.blob;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.persistence.database.CannotOpenStorage;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.http.apache5.Apache5HttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.LegacyMd5Plugin;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Response;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.ObjectIdentifier;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.utils.IoUtils;

/** Files in a bucket of S3 or of a compatible store, as {@code key/name}. Credentials come from the usual AWS chain. */
public final class S3BlobStore implements BlobStore, AutoCloseable {
    private static final Duration CONNECTING = Duration.ofSeconds(2);
    private static final Duration SOCKET_TIMEOUT = Duration.ofSeconds(4);

    /** The most keys that S3 lists, or deletes, in one request. */
    private static final int PAGE = 1000;

    private final S3Client s3;
    private final String bucket;

    /** Connects, and fails if the bucket cannot be listed. A custom endpoint uses path-style URLs. */
    public S3BlobStore(String bucket, @Nullable URI endpoint, String region) {
        this.bucket = bucket;
        this.s3 = S3Client.builder()
                .region(Region.of(region))
                .endpointOverride(endpoint)
                .forcePathStyle(endpoint != null)
                // Compatible stores often refuse the checksums and chunked bodies that the SDK sends by default.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .addPlugin(LegacyMd5Plugin.create())
                .serviceConfiguration(service -> service.chunkedEncodingEnabled(false))
                .overrideConfiguration(client ->
                        client.retryStrategy(retry -> retry.maxAttempts(2)).apiCallTimeout(Duration.ofMinutes(2)))
                .httpClientBuilder(Apache5HttpClient.builder()
                        .maxConnections(128)
                        .connectionTimeout(CONNECTING)
                        .connectionAcquisitionTimeout(CONNECTING)
                        .socketTimeout(SOCKET_TIMEOUT))
                .build();
        try {
            s3.listObjectsV2(list -> list.bucket(bucket).maxKeys(1));
        } catch (SdkException e) {
            s3.close();
            throw new CannotOpenStorage("Cannot use the bucket " + bucket + " (VITRINE_S3_BUCKET): " + e.getMessage());
        }
    }

    @Override
    public void put(MediaKey key, String name, Content content) {
        var opened = new ArrayList<InputStream>();
        RequestBody body = RequestBody.fromContentProvider(
                () -> reopen(content, opened), content.size(), "application/octet-stream");
        try {
            s3.putObject(put -> put.bucket(bucket).key(key.value() + "/" + name), body);
        } catch (SdkException | UncheckedIOException e) {
            throw BlobFailures.unavailable(e);
        } finally {
            opened.forEach(stream -> IoUtils.closeQuietlyV2(stream, null));
        }
    }

    @Override
    public Optional<InputStream> open(MediaKey key, String name) {
        try {
            return Optional.of(
                    new FilterInputStream(s3.getObject(get -> get.bucket(bucket).key(key.value() + "/" + name))) {
                        @Override
                        public int read(byte[] buffer, int offset, int length) {
                            try {
                                return in.read(buffer, offset, length);
                            } catch (IOException | SdkException e) {
                                throw BlobFailures.unavailable(e);
                            }
                        }
                    });
        } catch (NoSuchKeyException absent) {
            return Optional.empty();
        } catch (SdkException e) {
            throw BlobFailures.unavailable(e);
        }
    }

    @Override
    public boolean exists(MediaKey key, String name) {
        try {
            return s3.headObject(head -> head.bucket(bucket).key(key.value() + "/" + name))
                            .contentLength()
                    > 0;
        } catch (NoSuchKeyException absent) {
            return false;
        } catch (SdkException e) {
            throw BlobFailures.unavailable(e);
        }
    }

    @Override
    public void delete(MediaKey key, Predicate<String> names) {
        String folder = key.value() + "/";
        try {
            for (ListObjectsV2Response page : s3.listObjectsV2Paginator(
                    list -> list.bucket(bucket).prefix(folder).maxKeys(PAGE))) {
                List<ObjectIdentifier> objects = page.contents().stream()
                        .filter(object -> names.test(object.key().substring(folder.length())))
                        .map(object ->
                                ObjectIdentifier.builder().key(object.key()).build())
                        .toList();
                if (!objects.isEmpty() && !deleteTogether(objects)) {
                    objects.forEach(object ->
                            s3.deleteObject(delete -> delete.bucket(bucket).key(object.key())));
                }
            }
        } catch (SdkException e) {
            throw BlobFailures.unavailable(e);
        }
    }

    @Override
    public void close() {
        s3.close();
    }

    /** Deletes the objects in one request. Returns false if any remains, or if the store lacks batch deletes. */
    private boolean deleteTogether(List<ObjectIdentifier> objects) {
        try {
            return s3.deleteObjects(delete -> delete.bucket(bucket)
                            .delete(batch -> batch.objects(objects).quiet(true)))
                    .errors()
                    .isEmpty();
        } catch (S3Exception refused) {
            return false;
        }
    }

    /** Opens the content again. The SDK reads a body once to sign it, and once for each attempt. */
    private static InputStream reopen(Content content, List<InputStream> opened) {
        try {
            InputStream stream = content.open();
            opened.add(stream);
            return stream;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
