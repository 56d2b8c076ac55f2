package io.lotwheel.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.Model;
import org.drools.modelcompiler.CanonicalKieModule;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/**
 * The shipped rules as the build compiled them, in one archive with the text that they came from. They are used only
 * for exactly that text, so an operator's files, or a build that skipped this step, are compiled at the start instead.
 */
final class PrecompiledRules {
    private static final String ARCHIVE = "compiled-rules.zip";
    private static final String SOURCES = "sources";
    private static final String MODELS = "models";

    private PrecompiledRules() {}

    /** The build's step. Its argument is the folder of classes to write to. */
    public static void main(String... args) throws IOException {
        write(RuleFiles.shipped(), Path.of(args[0]));
    }

    static void write(RuleFiles files, Path folder) throws IOException {
        InternalKieModule module = RuleCompiler.compile(files);
        try (var archive = new ZipOutputStream(Files.newOutputStream(folder.resolve(ARCHIVE)))) {
            add(archive, SOURCES, sources(files));
            // Drools lists the models' classes in a file of its own, below its version.
            add(archive, MODELS, module.getBytes(CanonicalKieModule.getModelFileWithGAV(module.getReleaseId())));
            for (String name : module.getFileNames()) {
                if (name.endsWith(".class")) {
                    add(archive, name, module.getBytes(name));
                }
            }
        }
    }

    private static void add(ZipOutputStream archive, String name, byte[] content) throws IOException {
        archive.putNextEntry(new ZipEntry(name));
        archive.write(content);
    }

    private static byte[] sources(RuleFiles files) {
        return files.texts().toString().getBytes(UTF_8);
    }

    /** Empty unless this loader finds an archive of exactly these files. */
    static Optional<KieBase> load(RuleFiles files, ClassLoader loader) {
        Map<String, byte[]> entries = read(loader);
        if (!Arrays.equals(entries.get(SOURCES), sources(files))) {
            return Optional.empty();
        }
        ClassLoader classes = new ClassLoader(loader) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = entries.get(name.replace('.', '/') + ".class");
                return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
            }
        };
        List<Model> models = new ArrayList<>();
        for (String name : new String(entries.getOrDefault(MODELS, new byte[0]), UTF_8)
                .lines()
                .skip(1)
                .toList()) {
            try {
                models.add(classes.loadClass(name)
                        .asSubclass(Model.class)
                        .getConstructor()
                        .newInstance());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("The build's compiled rules cannot be loaded.", e);
            }
        }
        return Optional.of(KieBaseBuilder.createKieBaseFromModel(models));
    }

    private static Map<String, byte[]> read(ClassLoader loader) {
        Map<String, byte[]> entries = new HashMap<>();
        InputStream stored = loader.getResourceAsStream(ARCHIVE);
        try (var archive = new ZipInputStream(stored == null ? InputStream.nullInputStream() : stored)) {
            for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                entries.put(entry.getName(), archive.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }
}
