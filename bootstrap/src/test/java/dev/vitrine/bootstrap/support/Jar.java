package dev.vitrine.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The built jar as a process of its own, started in a folder other than the project's. */
public final class Jar implements Callers, AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final Path FILE = Path.of("target", "vitrine.jar").toAbsolutePath();
    private static final Pattern SERVING = Pattern.compile("serving at (\\S+)\n");

    private final Process process;
    private final Path output;

    public Jar(Installation installation, List<String> javaOptions, String... arguments) {
        this(installation, javaOptions, S3.ENVIRONMENT, arguments);
    }

    public Jar(
            Installation installation, List<String> javaOptions, Map<String, String> environment, String... arguments) {
        // These processes live for seconds, so the optimizing compiler would only take time from them.
        var command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-Xlog:cds=off", "-Xlog:cds+dynamic=off"));
        // A plain build starts too few processes to win back the time that making an archive takes.
        if (Boolean.getBoolean("full")
                && javaOptions.stream().noneMatch(option -> option.startsWith(ClassArchive.WRITE_OPTION))) {
            command.add(ClassArchive.optionFor(installation));
        }
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", FILE.toString()));
        command.addAll(List.of(arguments));
        try {
            output = Files.createTempFile(installation.folder().getParent(), "output", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(installation.folder().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().keySet().removeIf(name -> name.matches("VITRINE_.*|AWS_.*|JAVA_TOOL_OPTIONS"));
            builder.environment().putAll(environment);
            installation
                    .settings()
                    .forEach((setting, value) -> builder.environment().put(setting.variable(), value));
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Jar run(Installation installation, String... arguments) {
        return new Jar(installation, List.of(), arguments);
    }

    /** Serves from a database that is already migrated. For a first start, {@link #run} the command {@code serve}. */
    public static Jar serve(Installation installation) {
        installation.migrateIfEmpty();
        return run(installation, "serve");
    }

    /** Waits until it serves. */
    @Override
    public Http http() {
        Concurrently.await("the server is up", this::isUpOrEnded);
        return Http.to(SERVING.matcher(output())
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(output()))
                .group(1));
    }

    public String output() {
        return textOf(output);
    }

    boolean isUpOrEnded() {
        return !process.isAlive() || SERVING.matcher(output()).find();
    }

    static String textOf(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int exitCode() {
        Concurrently.await("the process ends", () -> !process.isAlive());
        return process.exitValue();
    }

    /** The output of a command that must succeed. */
    public String result() {
        assertThat(exitCode()).as(this::output).isZero();
        return output();
    }

    /** The one line of a command that must fail. */
    public String complaint() {
        assertThat(exitCode()).as(this::output).isNotZero();
        assertThat(output().lines()).hasSize(1);
        return output();
    }

    public Process process() {
        return process;
    }

    /** As kill -9 does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
