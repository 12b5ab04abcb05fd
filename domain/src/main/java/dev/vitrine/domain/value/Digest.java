package dev.vitrine.domain.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of some text or bytes, in hexadecimal: it recognises them without holding them. */
public record Digest(String hex) {
    public static Digest of(String text) {
        return new Digest(HexFormat.of().formatHex(newSha256().digest(text.getBytes(UTF_8))));
    }

    public static Digest of(InputStream bytes) throws IOException {
        MessageDigest sha256 = newSha256();
        bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha256));
        return new Digest(HexFormat.of().formatHex(sha256.digest()));
    }

    public static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
