package dev.vitrine.application.spi;

import dev.vitrine.application.call.Content;
import java.util.function.Function;

/** Downloads files from the hosts that the operator allows. */
public interface Downloader {

    /** Refuses a URL that could never be downloaded. It does no I/O. */
    void check(String url);

    /** Hands the body to the reader, within one deadline for the whole download. Any failure is a refusal. */
    <T> T download(String url, Function<Content, T> reader);
}
