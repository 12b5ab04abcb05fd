package dev.vitrine.bootstrap.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.vitrine.application.comment.Moderation;
import dev.vitrine.bootstrap.cli.Main;
import dev.vitrine.domain.comment.Author;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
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
        Set<String> current = signaturesOfListedTypes();

        assertThat(missing(released("java.txt", current), current)).isEmpty();
    }

    @Test
    void aTypeIsNotReleasedJustBecauseAReleasedTypeLeadsToIt() throws IOException {
        assertThat(Author.class.getRecordComponents())
                .anyMatch(component -> component.getType() == Author.Origin.class);
        assertThat(signaturesOfListedTypes())
                .anyMatch(line -> line.startsWith("domain.comment.Author "))
                .noneMatch(line -> line.contains("Author$Origin"));
    }

    @Test
    void aNewConstructorOfAReleasedRecordIsNotReleased() throws IOException {
        assertThat(Moderation.class.getConstructors()).hasSize(2);
        assertThat(signaturesOfListedTypes())
                .filteredOn(line -> line.startsWith("application.comment.Moderation new("))
                .hasSize(1);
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

    /** New code builds inputs with factories, so only the constructors that the list already has are covered. */
    private static Set<String> signaturesOfListedTypes() throws IOException {
        List<String> listed = Files.readAllLines(RELEASED.resolve("java.txt"));
        var types = new HashSet<Class<?>>();
        for (String line : listed) {
            types.add(assertDoesNotThrow(() -> Class.forName("dev.vitrine." + line.substring(0, line.indexOf(' ')))));
        }
        Set<String> current = new Signatures(
                        "dev.vitrine", JavaContractTest::isForEmbedding, Set.of("Abilities", "ErrorMapper", "Opener"))
                .of(types);
        current.removeIf(line -> line.contains(" new(") && !listed.contains(line));
        return current;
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
            return new Signatures("sample", member -> true, Set.of("Policy"))
                    .of(Stream.concat(
                                    Stream.of(loader.loadClass("sample.Api")),
                                    Stream.of(loader.loadClass("sample.Api").getClasses()))
                            .toList());
        }
    }
}
