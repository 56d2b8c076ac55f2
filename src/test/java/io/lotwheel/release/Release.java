package io.lotwheel.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What is kept of a release, so that every later build can be held to it. */
record Release(String version) {
    static final Path FOLDER = Path.of("src/test/releases");

    static List<Release> all() throws IOException {
        try (Stream<Path> entries = Files.list(FOLDER)) {
            return entries.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .toList();
        }
    }

    Path surface() {
        return FOLDER.resolve(version).resolve("surface.txt");
    }

    /** The headers of the files that it exported from its sample. */
    Path columns() {
        return FOLDER.resolve(version).resolve("columns.txt");
    }

    /** A backup that it made. */
    Path sample() {
        return Path.of("src/test/samples", version + ".zip").toAbsolutePath();
    }
}
