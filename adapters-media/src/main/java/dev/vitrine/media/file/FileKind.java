package dev.vitrine.media.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The image formats that Vitrine accepts. They are detected from a file's content, never from its name. */
public enum FileKind {
    JPEG("\\xFF\\xD8\\xFF"),
    PNG("\\x89PNG\r\n\\x1A\n"),
    GIF("GIF8[79]a"),
    WEBP("RIFF.{4}WEBP"),
    TIFF("II[*+]\\x00|MM\\x00[*+]"),
    BMP("BM.{12}[\\x0C\\x28\\x34\\x38\\x40\\x6C\\x7C]\\x00{3}"),
    AVIF(".{4}ftyp(avi[fs]|m[is]f1(.{4}){1,8}avi[fs])"),
    HEIC(".{4}ftyp(hei[cxms]|hev[cx]|m[is]f1)");

    private static final int HEAD_BYTES = 2048;
    private static final String MARKUP_START = "(?i)(\\xEF\\xBB\\xBF)?\\s*";
    private static final Pattern HTML = start(MARKUP_START + "(?=<).*<(!doctype html|html|head|body)");

    /** Formats that people often upload by mistake, so the error names them. SVG is refused as it can hold scripts. */
    private static final Map<String, Pattern> REFUSED = Map.of(
            "SVG", start(MARKUP_START + "(?=<).*<(!doctype )?svg"),
            "PDF", start("%PDF-"),
            "PSD", start("8BPS"),
            "JPEG XL", start("\\xFF\\x0A|\\x00{3}\\x0CJXL "),
            "JPEG 2000", start("\\x00{3}\\x0CjP  "));

    private final Pattern signature;

    FileKind(String signature) {
        this.signature = start(signature);
    }

    /** Detects the format. Refuses an unsupported file, naming its format if that is known. */
    public static FileKind of(Path file) {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Arrays.stream(values())
                .filter(kind -> kind.signature.matcher(head).lookingAt())
                .findFirst()
                .orElseThrow(() -> whyNot(head).refusal());
    }

    public String mediaType() {
        return "image/" + name().toLowerCase(Locale.ROOT);
    }

    /** HEIC and AVIF, which only libvips reads. */
    public boolean isHeif() {
        return this == HEIC || this == AVIF;
    }

    public Refusal damaged() {
        return Reason.IMAGE_DAMAGED.with(this).refusal();
    }

    public Refusal needsVips() {
        return Reason.IMAGE_FORMAT_NEEDS_VIPS.with(this).refusal();
    }

    private static Failure whyNot(String head) {
        if (head.isEmpty()) {
            return Reason.IMAGE_EMPTY.with();
        }
        if (HTML.matcher(head).lookingAt()) {
            return Reason.IMAGE_IS_HTML.with();
        }
        return REFUSED.entrySet().stream()
                .filter(format -> format.getValue().matcher(head).lookingAt())
                .findFirst()
                .map(format -> Reason.IMAGE_FORMAT_REFUSED.with(format.getKey()))
                .orElseGet(() -> Reason.NOT_AN_IMAGE.with(
                        Arrays.stream(values()).map(FileKind::name).collect(joining(", "))));
    }

    private static Pattern start(String bytes) {
        return Pattern.compile(bytes, Pattern.DOTALL);
    }
}
