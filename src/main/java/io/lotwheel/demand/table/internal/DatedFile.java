package io.lotwheel.demand.table.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.SheetFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file on disk, which may be too large for memory and may be read more than once. Closing it deletes an upload's copy. */
public final class DatedFile implements AutoCloseable {
    public static final int MOST_MEGABYTES = 500;
    public static final int MOST_BYTES = MOST_MEGABYTES << 20;
    public static final int MOST_ROWS = 10_000_000;

    private final String name;
    private final Path path;
    private final boolean temporary;

    private DatedFile(String name, Path path, boolean temporary) {
        this.name = SheetFile.of(name, new byte[0]).name();
        this.path = path;
        this.temporary = temporary;
    }

    /** Refuses at once a file that is missing or too large. A pipe is copied, since it can be read only once. */
    public static DatedFile of(Path path) {
        if (!Files.exists(path)) {
            throw Refusal.badInput("There is no file " + path + ".");
        }
        if (Files.isDirectory(path)) {
            throw Refusal.badInput(path + " is a folder, not a file.");
        }
        String name = String.valueOf(path.getFileName());
        try (InputStream content = Files.newInputStream(path)) {
            if (!Files.isRegularFile(path)) {
                return receive(name, content);
            }
            if (Files.size(path) > MOST_BYTES) {
                throw tooLarge();
            }
            return new DatedFile(name, path, false);
        } catch (IOException e) {
            throw Refusal.badInput(path + " cannot be read.");
        }
    }

    /** Copies an upload into a temporary file, and stops at the limit. */
    public static DatedFile receive(String name, InputStream content) throws IOException {
        var file = new DatedFile(name, Files.createTempFile("lotwheel-", ".upload"), true);
        try (OutputStream out = Files.newOutputStream(file.path)) {
            byte[] buffer = new byte[1 << 16];
            long bytes = 0;
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                bytes += read;
                if (bytes > MOST_BYTES) {
                    throw tooLarge();
                }
                out.write(buffer, 0, read);
            }
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    public static Refusal tooLarge() {
        return new Refusal(
                Refusal.Kind.TOO_LARGE,
                "The file is larger than " + MOST_MEGABYTES + " MB, which is the limit. Export a year at a time.");
    }

    public String name() {
        return name;
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        if (temporary && !path.toFile().delete()) {
            path.toFile().deleteOnExit();
        }
    }
}
