package io.lotwheel.exports;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledFontsTest {
    @Test
    void aFontIsFoundByItsCharactersWhateverItsNameAndNeighbours(@TempDir Path folder) throws IOException {
        Path noto = Files.createDirectories(folder.resolve("truetype/noto"));
        Files.writeString(noto.resolve("ADamagedSans.ttf"), "no font");
        try (InputStream font = BaseFont.class.getResourceAsStream("/font-fallback/LiberationSans-Regular.ttf")) {
            Files.copy(font, noto.resolve("NotoSans-Regular.TTF"));
        }
        InstalledFonts fonts = new InstalledFonts(List.of(folder.resolve("absent"), folder));

        assertThat(fonts.with('Ж').orElseThrow().charExists('Ж')).isTrue();
        assertThat(fonts.with('醤')).isEmpty();
    }
}
