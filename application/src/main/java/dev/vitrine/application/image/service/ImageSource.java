package dev.vitrine.application.image.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.spi.ScratchFile;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.spi.Downloader;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Base64, a URL or a file, with the field to blame for what is wrong with it. */
record ImageSource(String field, Fetch fetch) {

    /** Gets at the bytes, and hands them to be saved while they can be read. */
    interface Fetch {
        ScratchFile into(Function<Content, ScratchFile> save);
    }

    static List<ImageSource> allIn(NewImage input, Downloader downloader) {
        var sources = new ArrayList<ImageSource>();
        String srcImage = input.srcImage();
        if (srcImage != null && !srcImage.isBlank()) {
            sources.add(new ImageSource("image.srcImage", save -> save.apply(Content.of(decode(srcImage)))));
        }
        String url = input.url();
        if (url != null && !url.isBlank()) {
            sources.add(new ImageSource("image.url", save -> downloader.download(url, save)));
        }
        Content file = input.file();
        if (file != null) {
            sources.add(new ImageSource("image.file", save -> save.apply(file)));
        }
        return sources;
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

    /** Lays a refusal of the work at this source's door, unless the server is at fault. */
    <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Refusal(refusal.failures().stream()
                    .map(failure -> failure.code() == ErrorCode.UNAVAILABLE ? failure : failure.at(field))
                    .toList());
        }
    }
}
