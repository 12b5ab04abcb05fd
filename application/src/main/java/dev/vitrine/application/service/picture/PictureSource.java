package dev.vitrine.application.service.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.Downloader;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.image.ImageLimits;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A picture as a caller gives it: base64, a URL or a file. Its bytes are fetched once, when they are first needed. */
public final class PictureSource implements AutoCloseable {
    private final @Nullable String base64;
    private final @Nullable String url;
    private final @Nullable Content upload;
    private final Loader loader;
    private @Nullable TempFile file;

    private PictureSource(@Nullable String base64, @Nullable String url, @Nullable Content upload, Loader loader) {
        this.base64 = base64 == null || base64.isBlank() ? null : base64;
        this.url = url == null || url.isBlank() ? null : url;
        this.upload = upload;
        this.loader = loader;
    }

    public @Nullable String url() {
        return url;
    }

    public void requireExactlyOne() {
        Violations.check(violations -> {
            requireExactlyOne(violations);
            return this;
        });
    }

    public void requireExactlyOne(Violations violations) {
        long given = Stream.of(base64, url, upload).filter(Objects::nonNull).count();
        if (given != 1) {
            violations.add((given == 0 ? Reason.SRC_IMAGE_REQUIRED : Reason.SEVERAL_SOURCES).at("image.srcImage"));
        }
    }

    /** Reads or downloads the bytes, unless that is done. */
    public TempFile file() {
        if (file == null) {
            file = reportingAgainstField(() -> url != null
                    ? loader.downloader.download(url, loader::save)
                    : loader.save(requireNonNullElseGet(upload, () -> Content.of(decode(requireNonNull(base64))))));
        }
        return file;
    }

    /** Returns the URL or the digest of the bytes, which identifies the source. A URL is not downloaded for this. */
    public String identity() {
        requireExactlyOne();
        return url != null ? url : file().content().digest().hex();
    }

    /** Reports a refusal against this source's input field, unless the server is at fault. */
    <T> T reportingAgainstField(Supplier<T> step) {
        String field = url != null ? "image.url" : upload != null ? "image.file" : "image.srcImage";
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw new Refusal(refusal.failures().stream()
                    .map(failure -> failure.code() == ErrorCode.UNAVAILABLE ? failure : failure.at(field))
                    .toList());
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    /** Takes base64 as tools write it: wrapped or not, padded or not, in either alphabet, bare or in a data URL. */
    private static byte[] decode(String srcImage) {
        String text = srcImage.strip();
        int start = text.regionMatches(true, 0, "data:", 0, 5) ? text.indexOf(',') + 1 : 0;
        byte[] digits = text.getBytes(ISO_8859_1);
        int length = 0;
        for (int i = start; i < digits.length; i++) {
            switch (digits[i]) {
                case ' ', '\t', '\r', '\n' -> {}
                case '-' -> digits[length++] = '+';
                case '_' -> digits[length++] = '/';
                default -> digits[length++] = digits[i];
            }
        }
        try {
            return Base64.getDecoder().decode(length == digits.length ? digits : Arrays.copyOf(digits, length));
        } catch (IllegalArgumentException malformed) {
            throw Reason.NOT_BASE64.with().refusal();
        }
    }

    /** Makes sources, whose bytes go to temporary files within the limit on their size. */
    public static final class Loader {
        private final Downloader downloader;
        private final TempFiles tempFiles;
        private final ImageLimits limits;

        public Loader(Downloader downloader, TempFiles tempFiles, ImageLimits limits) {
            this.downloader = downloader;
            this.tempFiles = tempFiles;
            this.limits = limits;
        }

        public ImageLimits limits() {
            return limits;
        }

        /** Refuses a URL that could never be downloaded. This does no I/O. */
        public void checkUrl(String url) {
            downloader.check(url);
        }

        public PictureSource of(@Nullable String base64, @Nullable String url, @Nullable Content upload) {
            return new PictureSource(base64, url, upload, this);
        }

        public PictureSource download(String url) {
            PictureSource source = of(null, url, null);
            source.file();
            return source;
        }

        private TempFile save(Content content) {
            limits.checkBytes(content.size());
            return tempFiles.save(content, limits.maxBytes());
        }
    }
}
