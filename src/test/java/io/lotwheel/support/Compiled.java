package io.lotwheel.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Every class of the product, loaded but not initialised. */
public final class Compiled {
    private static final Path FOLDER = Path.of("target", "classes");

    public static final List<Class<?>> CLASSES = load();

    private Compiled() {}

    private static List<Class<?>> load() {
        try (Stream<Path> files = Files.walk(FOLDER.resolve("io"))) {
            return files.map(file -> FOLDER.relativize(file).toString())
                    .filter(name -> name.endsWith(".class") && !name.endsWith("package-info.class"))
                    .sorted()
                    .<Class<?>>map(
                            name -> named(name.replaceFirst("\\.class$", "").replace(File.separatorChar, '.')))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Class<?> named(String name) {
        try {
            return Class.forName(name, false, Compiled.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
