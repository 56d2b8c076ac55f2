package io.lotwheel.rules;

import io.lotwheel.kernel.Refusal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.kie.api.runtime.KieSession;

/** The compiled rules. Compiling takes seconds, so do it once; the result is safe to share between threads. */
public final class RuleBase {
    /** Stops an operator's rule that keeps activating itself. */
    private static final int MOST_FIRINGS = 10_000;

    private final RuleFiles files;
    private final KieBase compiled;

    private RuleBase(RuleFiles files, KieBase compiled) {
        this.files = files;
        this.compiled = compiled;
    }

    /** The shipped rules, overlaid with the operator's folder if there is one. A broken file is refused with its place. */
    public static RuleBase load(Optional<Path> folder) {
        RuleFiles files = folder.map(RuleFiles.shipped()::overlaidWith).orElseGet(RuleFiles::shipped);
        KieServices kie = KieServices.get();
        ReleaseId release =
                kie.newReleaseId("io.lotwheel", "rules", UUID.randomUUID().toString());
        KieFileSystem sources = kie.newKieFileSystem().generateAndWritePomXML(release);
        files.texts()
                .forEach((name, text) -> sources.write(
                        "src/main/resources/io/lotwheel/rules/" + name,
                        kie.getResources().newByteArrayResource(text.getBytes(StandardCharsets.UTF_8), "UTF-8")));
        ClassLoader loader = RuleBase.class.getClassLoader();
        List<Message> errors = kie.newKieBuilder(sources, loader)
                .buildAll(ExecutableModelProject.class)
                .getResults()
                .getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            throw Refusal.badInput(RuleErrors.describe(errors, files));
        }
        return new RuleBase(files, kie.newKieContainer(release, loader).getKieBase());
    }

    public RuleFiles files() {
        return files;
    }

    public RuleBook with(Thresholds thresholds) {
        return new RuleBook(this, thresholds);
    }

    Findings fire(Thresholds thresholds, Object facts) {
        var findings = new Findings();
        try (KieSession session = compiled.newKieSession()) {
            session.setGlobal("findings", findings);
            session.insert(thresholds);
            session.insert(facts);
            session.fireAllRules(MOST_FIRINGS);
        }
        return findings;
    }
}
