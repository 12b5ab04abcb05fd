package dev.vitrine.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.monitoring.Logging;
import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that works on an installation, and so takes its settings. */
@Command(modelTransformer = SettingFlags.class)
abstract class SettingsCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public final void run() {
        Settings settings = SettingFlags.read(requireNonNull(spec));
        if (settings.watching().logFormat() == Settings.LogFormat.JSON) {
            Logging.switchToJson();
        }
        run(settings, spec.commandLine().getOut());
    }

    abstract void run(Settings settings, PrintWriter out);

    static void requireDatabase(Settings.Storage storage, String purpose) {
        if (!Stores.exist(storage)) {
            throw new BadSetting(
                    storage.postgres() == null ? Setting.DATA_DIR : Setting.DATABASE_URL,
                    "leads to no database of Vitrine's, so there is nothing to " + purpose);
        }
    }
}
