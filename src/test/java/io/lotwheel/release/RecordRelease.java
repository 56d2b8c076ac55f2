package io.lotwheel.release;

import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** Records this build as a release. Its arguments are the version and the lotwheel script; bin/record-release runs it. */
public final class RecordRelease {
    private RecordRelease() {}

    public static void main(String[] args) throws Exception {
        Release release = new Release(args[0]);
        if (Files.exists(release.surface())) {
            System.err.println("Release " + args[0] + " is recorded already. Raise the version in pom.xml.");
            System.exit(2);
        }
        Path work = Files.createTempDirectory("lotwheel-release");
        Launcher lotwheel = new Launcher(
                Path.of(args[1]).toAbsolutePath(),
                work,
                Map.of("LOTWHEEL_DATA", "data", "LOTWHEEL_DEMO_PASSWORD", Sample.PASSWORD));
        try (Node node = lotwheel.start("serve", "--demo")) {
            Sample sample = new Sample(node);
            sample.work();
            lotwheel.run("backup", "sample.zip").result();
            Files.createDirectories(release.surface().getParent());
            sample.columns().write(release.columns());
            Files.write(release.sample(), Files.readAllBytes(work.resolve("sample.zip")));
            Surfaces.ofThisBuild().write(release.surface());
        } finally {
            FileUtils.deleteQuietly(work.toFile());
        }
        System.out.println("Recorded " + release.surface().getParent() + " and " + release.sample() + ".");
    }
}
