package dev.vitrine.application;

import dev.vitrine.domain.access.Role;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The manual's table of who may do what. */
public final class RoleTable {
    private static final String HEADER = "| Operation | Anonymous | Customer | Editor | Moderator | Admin |";
    private static final List<Role> COLUMNS =
            Arrays.asList(null, Role.CUSTOMER, Role.EDITOR, Role.MODERATOR, Role.ADMIN);

    private RoleTable() {}

    /** Row by row, and in each row from the anonymous caller to the admin. */
    public static List<Cell> cells() {
        try (Stream<String> lines = Files.lines(Path.of("../docs/reference/access.md"))) {
            return lines.dropWhile(line -> !line.equals(HEADER))
                    .skip(2)
                    .takeWhile(line -> line.startsWith("|"))
                    .flatMap(row -> cellsOf(row).stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Cell> cellsOf(String row) {
        String[] texts = row.split("\\s*\\|\\s*");
        return IntStream.range(0, COLUMNS.size())
                .mapToObj(i -> new Cell(texts[1], COLUMNS.get(i), texts[2 + i].equals("yes")))
                .toList();
    }

    /**
     * Whether one role may run one operation.
     *
     * @param role null for an anonymous caller
     */
    public record Cell(String row, Role role, boolean allowed) {
        public String operation() {
            return row.split("`")[1];
        }

        /** Whether the caller is the author of the comment. A role that is refused cannot have written one. */
        public boolean isOnOwnComment() {
            return allowed && row.contains("own");
        }

        public String expectedCode() {
            return allowed ? "OK" : role == null ? "UNAUTHENTICATED" : "FORBIDDEN";
        }
    }
}
