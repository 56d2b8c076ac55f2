package io.lotwheel.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.internal.Internal;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** An uploaded, pasted or local file that is within the size limit. Its name serves messages alone. */
public final class SheetFile {
    private static final int LONGEST_NAME = 120;

    private final String name;
    private final byte[] bytes;

    private SheetFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static SheetFile of(String name, byte[] bytes) {
        if (bytes.length > SheetLimits.FILE_BYTES) {
            throw SheetLimits.fileTooLarge();
        }
        String printable = name.replaceAll("[\\p{Cc}\\p{Cs}]", " ").strip();
        return new SheetFile(printable.isEmpty() ? "the file" : Wording.shortened(printable, LONGEST_NAME), bytes);
    }

    public static SheetFile pasted(String cells) {
        return of("the pasted cells", cells.getBytes(UTF_8));
    }

    /** Stops reading at the limit. */
    public static SheetFile read(String name, InputStream content) throws IOException {
        return of(name, content.readNBytes(SheetLimits.FILE_BYTES + 1));
    }

    public static SheetFile read(Path path) {
        try (InputStream content = Files.newInputStream(path)) {
            return read(String.valueOf(path.getFileName()), content);
        } catch (NoSuchFileException e) {
            throw Refusal.badInput("There is no file " + path + ".");
        } catch (IOException e) {
            throw Refusal.badInput(path + (Files.isDirectory(path) ? " is a folder, not a file." : " cannot be read."));
        }
    }

    public String name() {
        return name;
    }

    @Internal
    public byte[] bytes() {
        return bytes;
    }
}
