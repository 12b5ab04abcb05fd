package dev.vitrine.integration.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.domain.failure.Reason;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how a text file is encoded, and refuses what is not text. */
final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int HEAD_BYTES = 4096;

    private Encodings() {}

    static Charset of(Path file, @Nullable String given) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
        }
        refuseBinary(head);
        Optional<Charset> marked = byMark(head);
        if (marked.isPresent()) {
            return marked.get();
        }
        return given == null || given.isBlank() ? unmarked(file, head) : named(given);
    }

    private static Charset unmarked(Path file, String head) throws IOException {
        Optional<Charset> wide = byZeros(head);
        if (wide.isPresent() || isUtf8(file)) {
            return wide.orElse(UTF_8);
        }
        if (!looksWestern(file)) {
            throw Reason.ENCODING_BROKEN.at("encoding", "UTF-8 / Windows-1252").refusal();
        }
        return WINDOWS_1252;
    }

    /** Western text has accented letters singly or in pairs. Whole words of them mean another script. */
    private static boolean looksWestern(Path file) throws IOException {
        long balance = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            int run = 0;
            for (int next = in.read(); next >= 0 || run > 0; next = in.read()) {
                if (next > 0x7F) {
                    run++;
                } else {
                    balance += run > 3 ? -run : run;
                    run = 0;
                }
            }
        }
        return balance >= 0;
    }

    private static void refuseBinary(String head) {
        if (head.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw Reason.FILE_IS_A_WORKBOOK.at("file", ".xls").refusal();
        }
        if (head.startsWith("\u001F\u008B")
                || (head.startsWith("PK\3\4") && head.toLowerCase(Locale.ROOT).contains(".csv"))) {
            throw Reason.FILE_IS_AN_ARCHIVE.at("file").refusal();
        }
        if (head.startsWith("PK\3\4")) {
            throw Reason.FILE_IS_A_WORKBOOK
                    .at("file", head.contains("opendocument") ? ".ods" : ".xlsx")
                    .refusal();
        }
    }

    private static Optional<Charset> byMark(String head) {
        return Stream.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)
                .filter(charset -> head.startsWith(new String("\uFEFF".getBytes(charset), ISO_8859_1)))
                .findFirst();
    }

    /** A header is mostly ASCII, so in UTF-16 every other byte of it is zero. */
    private static Optional<Charset> byZeros(String head) {
        int[] zeros = IntStream.range(0, head.length())
                .filter(at -> head.charAt(at) == 0)
                .toArray();
        long odd = Arrays.stream(zeros).filter(at -> at % 2 == 1).count();
        return zeros.length <= head.length() / 10
                ? Optional.empty()
                : Optional.of(2 * odd > zeros.length ? UTF_16LE : UTF_16BE);
    }

    /** Treats a file that is mostly UTF-8 as UTF-8. Its bad bytes are then refused, instead of garbling all of it. */
    private static boolean isUtf8(Path file) throws IOException {
        long balance = 0;
        try (var in = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
            char[] buffer = new char[HEAD_BYTES];
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    balance += buffer[i] == '\uFFFD' ? -1 : buffer[i] > 0x7F ? 1 : 0;
                }
            }
        }
        return balance >= 0 || decodesStrictly(file);
    }

    private static boolean decodesStrictly(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException broken) {
            return false;
        }
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw Reason.ENCODING_UNKNOWN.at("encoding").refusal();
        }
    }
}
