package dev.vitrine.bootstrap.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * The classes that the jar loads, in a form that saves each of its processes a second or more. There is one archive for
 * each kind of database, and all test JVMs share it. A JVM that cannot write or read the archive starts without it.
 */
final class ClassArchive {
    static final String WRITE_OPTION = "-XX:ArchiveClassesAtExit=";

    private ClassArchive() {}

    /** The JVM option that reads the archive, which is first made if this jar has none yet. */
    static synchronized String optionFor(Installation installation) {
        String name = "classes-%s-%d"
                .formatted(
                        installation.isOnH2() ? "h2" : "postgresql",
                        Jar.FILE.toFile().lastModified());
        Path archive = Jar.FILE.resolveSibling(name + ".jsa");
        try (FileChannel attempted = FileChannel.open(
                        Jar.FILE.resolveSibling(name + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = attempted.lock()) {
            if (attempted.size() == 0) {
                write(
                        archive,
                        installation.isOnH2()
                                ? new Installation()
                                : new Installation().onPostgres().onS3());
                attempted.write(ByteBuffer.allocate(1));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "-XX:SharedArchiveFile=" + archive;
    }

    private static void write(Path archive, Installation installation) {
        try (var server = new Jar(installation, List.of(WRITE_OPTION + archive), "serve")) {
            Concurrently.await("the server is up", server::isUpOrEnded);
            if (server.process().isAlive()) {
                Stream.of(Via.values()).map(server::admin).forEach(admin -> admin.newImage(admin.newProduct()));
            }
            server.process().destroy();
            server.exitCode();
        }
    }
}
