package dev.vitrine.bootstrap;

import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.media.builtin.JavaCodecs;
import dev.vitrine.media.file.Chroma;
import dev.vitrine.media.file.FileKind;
import dev.vitrine.media.pixels.Codecs;
import dev.vitrine.media.pixels.Pixels;
import dev.vitrine.media.vips.VipsCodecs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The codecs that the settings ask for. Loading libvips takes a while, so under auto the start does not wait. */
final class ConfiguredCodecs implements Codecs {
    private final Settings.EngineChoice choice;
    private final Codecs builtIn;
    private @Nullable Codecs chosen;

    ConfiguredCodecs(Settings.EngineChoice choice, long bandBytes) {
        this.choice = choice;
        this.builtIn = new JavaCodecs(bandBytes);
        if (choice == Settings.EngineChoice.VIPS) {
            this.chosen = VipsCodecs.ifInstalled(builtIn)
                    .orElseThrow(() -> new BadSetting(
                            Setting.IMAGE_ENGINE,
                            "is vips, but libvips 8.13 or later is not installed (Debian: libvips42)"));
        }
    }

    @Override
    public Source open(Path file, FileKind kind) throws IOException {
        return codecs().open(file, kind);
    }

    @Override
    public Optional<Codecs> fallback() {
        return codecs().fallback();
    }

    @Override
    public boolean writes(ImageFormat format) {
        return builtIn.writes(format) || codecs().writes(format);
    }

    @Override
    public byte[] encode(Pixels pixels, ImageFormat format, Chroma chroma) {
        return codecs().encode(pixels, format, chroma);
    }

    private synchronized Codecs codecs() {
        if (chosen == null) {
            chosen = choice == Settings.EngineChoice.JAVA
                    ? builtIn
                    : VipsCodecs.ifInstalled(builtIn).orElse(builtIn);
            LoggerFactory.getLogger(ConfiguredCodecs.class)
                    .info("Images are handled by {}", chosen instanceof VipsCodecs ? "libvips" : "the built-in engine");
        }
        return chosen;
    }
}
