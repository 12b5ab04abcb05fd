package dev.vitrine.bootstrap.cli;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import java.util.EnumMap;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for every setting. A flag wins over its environment variable. */
final class SettingFlags implements CommandLine.IModelTransformer {

    @Override
    public CommandSpec transform(CommandSpec command) {
        for (Setting setting : Setting.values()) {
            String otherwise = setting.defaultValue().isEmpty() ? "" : " Default: " + setting.defaultValue();
            boolean isSwitch = setting.defaultValue().equals("false");
            command.addOption(OptionSpec.builder(setting.flag())
                    .type(String.class)
                    .paramLabel("VALUE")
                    .arity(isSwitch ? "0..1" : "1")
                    .fallbackValue("true")
                    .description(setting.description() + otherwise)
                    .build());
        }
        command.usageMessage()
                .footer("%nEach setting is also an environment variable: --data-dir is VITRINE_DATA_DIR.");
        return command;
    }

    static Settings read(CommandSpec command) {
        var given = new EnumMap<Setting, String>(Setting.class);
        for (Setting setting : Setting.values()) {
            String flag = command.findOption(setting.flag()).getValue();
            given.put(setting, flag != null ? flag : System.getenv().getOrDefault(setting.variable(), ""));
        }
        return Settings.of(given);
    }
}
