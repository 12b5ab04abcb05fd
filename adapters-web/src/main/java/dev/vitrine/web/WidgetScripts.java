package dev.vitrine.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Joins one of the widget's modules with all that it imports, so that a browser fetches one file and the build needs no
 * Node. The modules therefore import by name, without "as", and no two may declare the same top-level name.
 */
final class WidgetScripts {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:\\{[^}]*} from )?'\\./([a-z-]+\\.js)';\\R");
    private static final Pattern COMMENTS = Pattern.compile("(?sm)/\\*\\*.*?\\*/|^ *//[^\\n]*");
    private static final Pattern LINE_BREAKS_AND_INDENTS = Pattern.compile("\\s*\\n\\s*");

    private WidgetScripts() {}

    /** Leaves out comments and indentation, to make shoppers' downloads smaller. */
    static String join(String module) {
        var script = new StringBuilder();
        append(module, new HashSet<>(), script);
        return LINE_BREAKS_AND_INDENTS
                .matcher(COMMENTS.matcher(script).replaceAll(""))
                .replaceAll("\n");
    }

    private static void append(String module, Set<String> seen, StringBuilder script) {
        if (seen.add(module)) {
            String source = new String(StaticFile.read("widget/" + module), UTF_8);
            IMPORT.matcher(source).results().forEach(found -> append(found.group(1), seen, script));
            script.append(IMPORT.matcher(source).replaceAll(""));
        }
    }
}
