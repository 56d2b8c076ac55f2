package io.lotwheel.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this build to what each release offered. */
class ReleaseSurfaceTest {
    private static final Path NEWLY_OFFERED = Release.FOLDER.resolve("newly-offered.txt");

    private static Surface built;

    @BeforeAll
    static void gather() throws IOException {
        built = Surfaces.ofThisBuild();
    }

    @ParameterizedTest
    @MethodSource("io.lotwheel.release.Release#all")
    void nothingThatWasReleasedHasGone(Release release) throws IOException {
        Surface released = Surface.read(release.surface());

        assertThat(released.subjects()).contains("class io.lotwheel.engine.Solver", "route GET /v1/lines");
        assertThat(released.brokenBy(built))
                .as("what breaks programs written against %s", release.version())
                .isEmpty();
    }

    @Test
    void aNewPublicTypeIsInternalOrOfferedOnPurpose() throws IOException {
        Set<String> offered = new HashSet<>();
        for (Release release : Release.all()) {
            offered.addAll(Surface.read(release.surface()).subjects());
        }
        Files.readAllLines(NEWLY_OFFERED).forEach(name -> offered.add(JavaSurface.CLASS + name.strip()));

        assertThat(built.subjects().stream()
                        .filter(subject -> subject.startsWith(JavaSurface.CLASS) && !offered.contains(subject)))
                .as(
                        "Make these package-private, move them to a package named internal, or list them in %s",
                        NEWLY_OFFERED)
                .isEmpty();
    }
}
