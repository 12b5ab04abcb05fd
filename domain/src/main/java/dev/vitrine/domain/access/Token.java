package dev.vitrine.domain.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.domain.value.Digest;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/** A bearer token. It never prints itself. */
public record Token(String secret) {
    private static final String API_KEY_PREFIX = "vit_";
    private static final SecureRandom RANDOM = new SecureRandom();

    public static Token forApiKey() {
        byte[] bits = new byte[32];
        RANDOM.nextBytes(bits);
        return new Token(API_KEY_PREFIX + HexFormat.of().formatHex(bits));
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
}
