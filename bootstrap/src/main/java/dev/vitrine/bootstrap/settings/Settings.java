package dev.vitrine.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.comment.CommentLimits;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.ImageLimits;
import dev.vitrine.domain.throttle.Throttle;
import dev.vitrine.integration.jwt.SharedKeySets;
import dev.vitrine.media.download.AddressRules;
import dev.vitrine.persistence.database.PostgresEngine;
import dev.vitrine.persistence.database.PostgresUrl;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every setting, checked. Making this touches nothing, so a bad value stops the start before it has begun. */
public record Settings(
        Web web,
        Tokens tokens,
        Storage storage,
        Images images,
        CommentLimits comments,
        long maxImportBytes,
        Watching watching,
        AddressRules webhookRules) {
    private static final int MIN_SECRET_BYTES = 32;

    /**
     * Checks the given settings, and takes defaults for the rest.
     *
     * @throws BadSetting for the first that is wrong
     */
    public static Settings of(Map<Setting, String> given) {
        var values = new SettingValues(given);
        return new Settings(
                web(values),
                tokens(values),
                storage(values),
                images(values),
                comments(values),
                values.count(Setting.MAX_IMPORT_BYTES, 1),
                watching(values),
                values.parse(Setting.WEBHOOK_ALLOW, text -> new AddressRules(values.list(Setting.WEBHOOK_ALLOW))));
    }

    private static Web web(SettingValues values) {
        URI publicUrl = values.url(Setting.PUBLIC_URL);
        if (publicUrl != null && (publicUrl.getQuery() != null || publicUrl.getFragment() != null)) {
            throw new BadSetting(Setting.PUBLIC_URL, "cannot have a query or a fragment");
        }
        List<String> origins = values.list(Setting.CORS_ORIGINS).stream()
                .map(origin -> origin.replaceAll("/+$", "").toLowerCase(Locale.ROOT))
                .toList();
        if (!origins.stream().allMatch(origin -> origin.matches("\\*|https?://[^/*?#@]+"))) {
            throw new BadSetting(Setting.CORS_ORIGINS, "must be origins such as https://shop.example.com, or *");
        }
        return new Web(
                values.text(Setting.HOST),
                (int) values.number(Setting.PORT, 0, 65_535),
                publicUrl == null ? null : publicUrl.toString().replaceAll("/+$", ""),
                origins);
    }

    private static Tokens tokens(SettingValues values) {
        String admin = values.optional(Setting.ADMIN_TOKEN);
        String secret = values.optional(Setting.JWT_SECRET);
        URI jwksUrl = values.url(Setting.JWKS_URL);
        if (secret != null && secret.getBytes(UTF_8).length < MIN_SECRET_BYTES) {
            throw new BadSetting(Setting.JWT_SECRET, "must be at least " + MIN_SECRET_BYTES + " bytes long");
        }
        if (secret != null && jwksUrl != null) {
            throw new BadSetting(Setting.JWKS_URL, "cannot be set together with " + Setting.JWT_SECRET.variable());
        }
        if (jwksUrl != null && SharedKeySets.includes(jwksUrl)) {
            Stream.of(Setting.JWT_ISSUER, Setting.JWT_AUDIENCE)
                    .filter(needed -> values.optional(needed) == null)
                    .findFirst()
                    .ifPresent(missing -> {
                        throw new BadSetting(
                                missing,
                                "must be set: the keys at " + jwksUrl.getHost()
                                        + " also sign other tenants' tokens, so VITRINE_JWKS_URL needs both VITRINE_JWT_ISSUER and VITRINE_JWT_AUDIENCE");
                    });
        }
        return new Tokens(
                admin == null ? null : new Token(admin),
                secret == null ? null : new Token(secret),
                jwksUrl,
                values.optional(Setting.JWT_ISSUER),
                values.optional(Setting.JWT_AUDIENCE),
                values.text(Setting.JWT_ROLES_CLAIM),
                values.text(Setting.JWT_NAME_CLAIM));
    }

    private static Storage storage(SettingValues values) {
        Duration lockTimeout = values.millis(Setting.LOCK_TIMEOUT_MS);
        String bucket = values.optional(Setting.S3_BUCKET);
        URI endpoint = values.url(Setting.S3_ENDPOINT);
        if (bucket == null && endpoint != null) {
            throw new BadSetting(Setting.S3_BUCKET, "must be set when " + Setting.S3_ENDPOINT.variable() + " is");
        }
        String region = requireNonNullElse(
                values.optional(Setting.S3_REGION), System.getenv().getOrDefault("AWS_REGION", "us-east-1"));
        String schema = values.optional(Setting.DATABASE_SCHEMA);
        if (schema != null && (values.optional(Setting.DATABASE_URL) == null || !PostgresUrl.isSchemaName(schema))) {
            throw new BadSetting(
                    Setting.DATABASE_SCHEMA,
                    "must be a name of letters, digits, _ and -, and needs " + Setting.DATABASE_URL.variable());
        }
        return new Storage(
                values.parse(Setting.DATA_DIR, Path::of),
                lockTimeout,
                Duration.ofDays(values.count(Setting.AUDIT_RETENTION_DAYS, 0)),
                values.optional(Setting.DATABASE_URL) == null
                        ? null
                        : values.parse(
                                Setting.DATABASE_URL,
                                url -> new PostgresEngine(PostgresUrl.parse(url, schema), lockTimeout)),
                bucket == null ? null : new Bucket(bucket, endpoint, region));
    }

    private static Watching watching(SettingValues values) {
        String token = values.optional(Setting.METRICS_TOKEN);
        return new Watching(
                token == null ? null : new Token(token),
                values.choice(Setting.LOG_FORMAT, LogFormat.class),
                values.flag(Setting.LOG_REQUESTS));
    }

    private static Images images(SettingValues values) {
        var limits = new ImageLimits(
                (int) values.number(Setting.MAX_IMAGES_PER_PRODUCT, 1, Gallery.MAX_IMAGES),
                values.number(Setting.MAX_IMAGE_BYTES, 1, 1L << 30),
                values.count(Setting.MAX_IMAGE_PIXELS, 1),
                Throttle.imagesPerUtcDay(values.count(Setting.DAILY_IMAGE_LIMIT, 0)));
        return new Images(
                limits,
                values.parse(Setting.DOWNLOAD_ALLOW, text -> new AddressRules(values.list(Setting.DOWNLOAD_ALLOW))),
                values.millis(Setting.DOWNLOAD_TIMEOUT_MS),
                values.choice(Setting.IMAGE_ENGINE, EngineChoice.class));
    }

    private static CommentLimits comments(SettingValues values) {
        return new CommentLimits(
                values.flag(Setting.HOLD_COMMENTS),
                Throttle.commentsPerMinute(values.count(Setting.COMMENTS_PER_MINUTE, 0)),
                Duration.ofMinutes(values.count(Setting.COMMENT_EDIT_MINUTES, 0)),
                values.text(Setting.SHOP_NAME),
                (int) values.number(Setting.MAX_PHOTOS_PER_COMMENT, 0, 20),
                values.flag(Setting.HOLD_PHOTOS));
    }

    /** Where the server listens, and how the world reaches it. */
    public record Web(String host, int port, @Nullable String publicUrl, List<String> corsOrigins) {}

    /** What callers prove themselves with. */
    public record Tokens(
            @Nullable Token admin,
            @Nullable Token jwtSecret,
            @Nullable URI jwksUrl,
            @Nullable String issuer,
            @Nullable String audience,
            String rolesClaim,
            String nameClaim) {
        @Deprecated
        public Tokens(
                @Nullable Token admin,
                @Nullable Token jwtSecret,
                @Nullable URI jwksUrl,
                @Nullable String issuer,
                @Nullable String audience) {
            this(
                    admin,
                    jwtSecret,
                    jwksUrl,
                    issuer,
                    audience,
                    Setting.JWT_ROLES_CLAIM.defaultValue(),
                    Setting.JWT_NAME_CLAIM.defaultValue());
        }
    }

    /** Where data is kept. */
    public record Storage(
            Path dataDir,
            Duration lockTimeout,
            Duration auditLife,
            @Nullable PostgresEngine postgres,
            @Nullable Bucket bucket) {}

    /** Where images are kept, if not in the data folder. */
    public record Bucket(String name, @Nullable URI endpoint, String region) {}

    /** What the operator sees of the server. */
    public record Watching(@Nullable Token metricsToken, LogFormat logFormat, boolean logRequests) {}

    /** The form of log lines. */
    public enum LogFormat {
        TEXT,
        JSON
    }

    /** What may be uploaded and downloaded. */
    public record Images(
            ImageLimits limits, AddressRules downloadRules, Duration downloadTimeout, EngineChoice engine) {}

    /** What decodes and encodes images. */
    public enum EngineChoice {
        AUTO,
        JAVA,
        VIPS
    }

    @Deprecated
    public Settings(
            Web web,
            Tokens tokens,
            Storage storage,
            Images images,
            CommentLimits comments,
            long maxImportBytes,
            Watching watching) {
        this(web, tokens, storage, images, comments, maxImportBytes, watching, new AddressRules(List.of()));
    }
}
