package dev.vitrine.domain.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.domain.value.Digest;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A bearer token. It never prints itself. */
public record Token(String secret) {
    private static final String API_KEY_PREFIX = "vit_";
    private static final String PURCHASE_PREFIX = "rev_";
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Replaces a secret in the stored outcome of a write, so that a repeat of the request does not show it again. */
    public static final Token WITHHELD = new Token("");

    public static Token forApiKey() {
        return new Token(API_KEY_PREFIX + HexFormat.of().formatHex(randomBits()));
    }

    public static Token forPurchase() {
        return new Token(PURCHASE_PREFIX + HexFormat.of().formatHex(randomBits()));
    }

    /** In the form that Standard Webhooks gives. */
    public static Token forWebhook() {
        return new Token("whsec_" + Base64.getEncoder().encodeToString(randomBits()));
    }

    /** Null if it is withheld. */
    public @Nullable String shown() {
        return secret.isEmpty() ? null : secret;
    }

    public boolean looksLikePurchase() {
        return secret.startsWith(PURCHASE_PREFIX);
    }

    public boolean looksLikeApiKey() {
        return secret.startsWith(API_KEY_PREFIX);
    }

    /** A fast hash is enough, as a key has 256 random bits: there is no dictionary to try. */
    public Digest digest() {
        return Digest.of(secret);
    }

    /** Takes the same time wherever the two differ. */
    public boolean matches(Token other) {
        return MessageDigest.isEqual(secret.getBytes(UTF_8), other.secret.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "Token[hidden]";
    }

    private static byte[] randomBits() {
        byte[] bits = new byte[32];
        RANDOM.nextBytes(bits);
        return bits;
    }
}
