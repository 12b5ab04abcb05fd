package dev.vitrine.application.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.Downloader;
import dev.vitrine.domain.failure.Reason;
import java.time.Duration;
import java.util.function.Function;

/** Every site serves the last segment of the path as the file, such as {@code 40x20}, and answers {@code /busy} with 429. */
class MemoryDownloader implements Downloader {
    @Override
    public void check(String url) {
        if (!url.matches("https?://.+")) {
            throw Reason.URL_SCHEME_NOT_ALLOWED.with().refusal();
        }
    }

    @Override
    public <T> T download(String url, Function<Content, T> reader) {
        check(url);
        String file = url.replaceAll(".*/|\\?.*", "");
        if (file.equals("busy")) {
            throw Reason.DOWNLOAD_STATUS.with(429).retryIn(Duration.ofMillis(1)).refusal();
        }
        return reader.apply(Content.of(file.getBytes(UTF_8)));
    }
}
