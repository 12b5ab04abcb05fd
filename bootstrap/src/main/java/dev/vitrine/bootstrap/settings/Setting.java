package dev.vitrine.bootstrap.settings;

import dev.vitrine.domain.shop.Shop;
import java.util.Locale;

/** Each setting is an environment variable and a flag: {@code VITRINE_DATA_DIR} and {@code --data-dir}. */
public enum Setting {
    HOST("127.0.0.1", "The address to listen on."),
    PORT("8080", "The port to listen on; 0 takes any free one."),
    DATA_DIR("./vitrine-data", "The folder of the embedded database, images and temporary files."),
    PUBLIC_URL("", "The base of every media URL; may be a CDN. Unset, it is http://HOST:PORT."),
    CORS_ORIGINS("", "The origins whose pages may call the APIs, separated by commas, or *."),
    SHOP_NAME(Shop.UNNAMED, "The shop's public name, also shown on whatever is written with an API key."),
    DATABASE_URL("", "postgres://user:password@host/database or jdbc:postgresql://... Unset, it is H2."),
    DATABASE_SCHEMA("", "The PostgreSQL schema of Vitrine's tables, made if need be. Unset, it is the connection's."),
    S3_BUCKET("", "The bucket for images. Unset, they are files in the data folder."),
    S3_ENDPOINT("", "The URL of an S3-compatible store. Unset, it is Amazon's."),
    S3_REGION("", "The bucket's region. Unset, it is AWS_REGION, or else us-east-1."),
    ADMIN_TOKEN("", "A token with the admin role. Unset, the first start makes an admin key and prints it."),
    JWT_SECRET("", "The secret of the shop's HS256 tokens, 32 bytes or more."),
    JWKS_URL(
            "", "Where the keys of the shop's RS256, PS256, ES256 or EdDSA tokens are published; not with JWT_SECRET."),
    JWT_ISSUER("", "If set, tokens must have this issuer."),
    JWT_AUDIENCE("", "If set, tokens must have this audience."),
    JWT_ROLES_CLAIM("roles", "The claim with the user's roles: its whole name, or else a dotted path."),
    JWT_NAME_CLAIM("name", "The claim with the user's name: its whole name, or else a dotted path."),
    MAX_IMAGES_PER_PRODUCT("250", "The most images that a product may have, up to 1000."),
    DAILY_IMAGE_LIMIT("5000", "The most images that one caller may add in a UTC day; 0 is off."),
    LOCK_TIMEOUT_MS("5000", "How long a change waits for another to the same product, or on H2 for any other."),
    MAX_IMAGE_BYTES("33554432", "The size of the largest image file, up to 1 GiB."),
    MAX_IMAGE_PIXELS("120000000", "The most pixels that an image may have."),
    DOWNLOAD_ALLOW("", "Non-public hosts or CIDR ranges that may be downloaded from, separated by commas."),
    DOWNLOAD_TIMEOUT_MS("20000", "The deadline for a whole download, redirects included."),
    WEBHOOK_ALLOW("", "Non-public hosts or CIDR ranges that webhooks may be sent to, separated by commas."),
    IMAGE_ENGINE("auto", "java, vips, or auto, which takes libvips when it is installed."),
    MAX_IMPORT_BYTES("268435456", "The size of the largest CSV file."),
    HOLD_COMMENTS("false", "Whether customers' new and edited comments wait for approval."),
    COMMENTS_PER_MINUTE(
            "10", "The most comments, reports and photos, each, that one customer adds in a minute; 0 is off."),
    COMMENT_EDIT_MINUTES("1440", "How long a customer may edit a comment; 0 is for ever."),
    MAX_PHOTOS_PER_COMMENT("5", "The most photos that a comment may have, up to 20; 0 allows none."),
    HOLD_PHOTOS("true", "Whether customers' photos wait for approval, even when their text does not."),
    AUDIT_RETENTION_DAYS("0", "How long audit entries are kept; 0 is for ever."),
    METRICS_TOKEN("", "A token that reads /metrics and nothing else. An admin's token reads it too."),
    LOG_FORMAT("text", "text or json."),
    LOG_REQUESTS("false", "Whether to log every request, and not only those that are refused or slow.");

    private final String defaultValue;
    private final String description;

    Setting(String defaultValue, String description) {
        this.defaultValue = defaultValue;
        this.description = description;
    }

    public String defaultValue() {
        return defaultValue;
    }

    public String description() {
        return description;
    }

    public String variable() {
        return "VITRINE_" + name();
    }

    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
