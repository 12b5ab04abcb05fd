package dev.vitrine.bootstrap.settings;

/** A setting cannot be used. The message is one line that names it. */
public final class BadSetting extends RuntimeException {
    public BadSetting(Setting setting, String problem) {
        super(setting.variable() + " (" + setting.flag() + ") " + problem);
    }
}
