package dev.vitrine.bootstrap;

import dev.vitrine.application.image.spi.ImageEngine;
import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.builtin.JavaEngine;
import dev.vitrine.media.vips.VipsEngine;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The image engine that the settings ask for. Loading libvips takes a while, so under auto the start does not wait. */
final class ChosenEngine implements ImageEngine {
    private final Settings.EngineChoice choice;
    private final ImageEngine builtIn;
    private @Nullable ImageEngine chosen;

    ChosenEngine(Settings.EngineChoice choice, long bandBytes) {
        this.choice = choice;
        this.builtIn = new JavaEngine(bandBytes);
        if (choice == Settings.EngineChoice.VIPS) {
            this.chosen = VipsEngine.ifInstalled(builtIn)
                    .orElseThrow(() -> new BadSetting(
                            Setting.IMAGE_ENGINE,
                            "is vips, but libvips 8.13 or later is not installed (Debian: libvips42)"));
        }
    }

    @Override
    public boolean writes(ImageFormat format) {
        return builtIn.writes(format) || engine().writes(format);
    }

    @Override
    public Header inspect(Path file) {
        return engine().inspect(file);
    }

    @Override
    public Rendered render(Path file, Region region, Size size, @Nullable ImageFormat format) {
        return engine().render(file, region, size, format);
    }

    private synchronized ImageEngine engine() {
        if (chosen == null) {
            chosen = choice == Settings.EngineChoice.JAVA
                    ? builtIn
                    : VipsEngine.ifInstalled(builtIn).orElse(builtIn);
            LoggerFactory.getLogger(ChosenEngine.class)
                    .info("Images are handled by {}", chosen instanceof VipsEngine ? "libvips" : "the built-in engine");
        }
        return chosen;
    }
}
