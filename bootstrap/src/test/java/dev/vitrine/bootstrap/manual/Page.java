package dev.vitrine.bootstrap.manual;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. Its path is relative to the repository. */
record Page(Path path) {
    static final Path REPOSITORY = Path.of("..");
    static final Page README = new Page(Path.of("README.md"));

    private static final Pattern CODE_BLOCK = Pattern.compile("```.*?```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\n([^`]*)```(?:\\s*```json\n([^`]*)```)?");
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\n([^`]*)```");
    private static final Pattern SOURCE_LINK = Pattern.compile("]\\(([^)\\s]+\\.java)\\)");
    private static final Pattern REQUEST = Pattern.compile("(?m)curl -|openssl dgst|^graphql ");

    static List<Page> all() throws IOException {
        try (Stream<Path> files = Files.walk(REPOSITORY.resolve("docs"))) {
            Stream<Page> pages = files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(file -> new Page(REPOSITORY.relativize(file)));
            return Stream.concat(Stream.of(README), pages).toList();
        }
    }

    String text() {
        try {
            return Files.readString(REPOSITORY.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the links to files of the repository, including the page's links to its own headings. */
    List<Link> links() {
        return LINK.matcher(prose())
                .results()
                .map(link -> link.group(1).split("#", 2))
                .map(parts -> new Link(
                        parts[0].isEmpty()
                                ? path
                                : path.resolveSibling(parts[0]).normalize(),
                        parts.length == 1 ? "" : parts[1]))
                .toList();
    }

    /** Returns the anchors that GitHub gives to the headings. */
    List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
                .toList();
    }

    /** Returns the shell blocks that send requests or sign tokens. Blocks that build or start a server are left out. */
    List<Example> examples() {
        return SHELL_BLOCK
                .matcher(text())
                .results()
                .filter(block -> REQUEST.matcher(block.group(1)).find())
                .map(block -> new Example(block.group(1), requireNonNullElse(block.group(2), "")))
                .toList();
    }

    /** Returns each Java block with the source file that the page last linked to before it. */
    List<Quotation> quotations() {
        String text = text();
        return JAVA_BLOCK
                .matcher(text)
                .results()
                .map(block -> new Quotation(
                        block.group(1),
                        SOURCE_LINK
                                .matcher(text.substring(0, block.start()))
                                .results()
                                .map(link -> new Page(
                                        path.resolveSibling(link.group(1)).normalize()))
                                .reduce((earlier, later) -> later)
                                .orElseThrow()))
                .toList();
    }

    private String prose() {
        return CODE_BLOCK.matcher(text()).replaceAll("");
    }

    @Override
    public String toString() {
        return path.toString();
    }

    /** A link's target. The anchor is empty if the link is to the whole file. */
    record Link(Path file, String anchor) {}

    /** A shell block, with the JSON block that directly follows it. The answer is empty if there is none. */
    record Example(String script, String answer) {}

    record Quotation(String code, Page source) {}
}
