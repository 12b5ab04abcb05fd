package dev.vitrine.bootstrap.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.Extensions;
import dev.vitrine.bootstrap.Vitrine;
import dev.vitrine.bootstrap.cli.Main;
import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.policy.StandardAbilities;
import dev.vitrine.graphql.error.UserErrorMapper;
import dev.vitrine.rest.error.ProblemMapper;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** Holds the types for embedding, and the commands, to the lists that were written when they were released. */
class JavaContractTest {
    private static final Path RELEASED = Path.of("../docs/contracts");
    private static final String SAMPLE = """
            public class Api {
                public Item find(java.util.List<String> names) { return null; }
                public record Item(String name) {}
                public enum Kind { PLAIN, FANCY }
                public interface Policy { boolean allows(Kind kind); }
                public static void use(Policy policy) {}
            }""";

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        Set<String> current = new Signatures(
                        "dev.vitrine", JavaContractTest::isForEmbedding, Set.of("Abilities", "ErrorMapper", "Opener"))
                .from(
                        Vitrine.class,
                        Extensions.class,
                        Settings.class,
                        Setting.class,
                        BadSetting.class,
                        StandardAbilities.class,
                        UserErrorMapper.class,
                        ProblemMapper.class);

        assertThat(missing(released("java.txt", current), current)).isEmpty();
    }

    @Test
    void everyReleasedCommandStillTakesItsFlags() throws IOException {
        Set<String> current = new TreeSet<>();
        new CommandLine(Main.class)
                .getSubcommands()
                .forEach((name, command) ->
                        command.getCommandSpec().optionsMap().keySet().forEach(flag -> current.add(name + " " + flag)));

        assertThat(missing(released("commands.txt", current), current)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Item find(            | Item lookUp(                                           | true
            List<String>          | List<Integer>                                          | true
            names) {              | names) throws Exception {                              | true
            public Item find      | Item find                                              | true
            public class Api      | public final class Api                                 | true
            static void use       | void use                                               | true
            PLAIN, FANCY          | PLAIN                                                  | true
            (String name) {}      | (String name, int size) {}                             | true
            kind); }              | kind); void more(); }                                  | true
            (String name) {}      | (String name, int n) { public Item(String s) { this(s, 0); } } | false
            kind); }              | kind); default void more() {} }                        | false
            PLAIN, FANCY          | PLAIN, ODD, FANCY                                      | false
            """)
    void theCheckTellsABreakFromAnAddition(String from, String to, boolean breaks, @TempDir Path folder)
            throws Exception {
        assertThat(SAMPLE).contains(from);

        List<String> lost = missing(
                signaturesOf(SAMPLE, folder.resolve("released")),
                signaturesOf(SAMPLE.replace(from, to), folder.resolve("next")));

        assertThat(lost.isEmpty()).as(lost.toString()).isEqualTo(!breaks);
    }

    private static boolean isForEmbedding(Member member) {
        return switch (member.getDeclaringClass().getSimpleName()) {
            case "Vitrine" -> member instanceof Constructor || member.getName().matches("url|close|core");
            case "Core" -> member.getName().equals("useCases");
            case "PostgresEngine", "AddressRules" -> member instanceof Constructor;
            case "DatabaseEngine" -> false;
            default -> true;
        };
    }

    /** Also writes this build's lines to target/contracts, from where a release copies the new ones to the list. */
    private static List<String> released(String list, Set<String> current) throws IOException {
        Files.write(Files.createDirectories(Path.of("target", "contracts")).resolve(list), current);
        return Files.readAllLines(RELEASED.resolve(list));
    }

    private static List<String> missing(Collection<String> released, Set<String> current) {
        assertThat(released).isNotEmpty();
        return released.stream().filter(line -> !current.contains(line)).toList();
    }

    private static Set<String> signaturesOf(String source, Path folder) throws Exception {
        Path file = Files.writeString(Files.createDirectories(folder).resolve("Api.java"), "package sample; " + source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), file.toString()))
                .isZero();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return new Signatures("sample", member -> true, Set.of("Policy")).from(loader.loadClass("sample.Api"));
        }
    }
}
