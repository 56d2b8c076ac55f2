package io.lotwheel.rules;

import java.nio.file.Path;
import java.util.Optional;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSession;

/** The compiled rules. Any but the shipped ones take seconds to compile, so load once; the result is safe to share between threads. */
public final class RuleBase {
    /** Stops an operator's rule that keeps activating itself. */
    private static final int MOST_FIRINGS = 10_000;

    private final RuleFiles files;
    private final KieBase compiled;

    RuleBase(RuleFiles files, KieBase compiled) {
        this.files = files;
        this.compiled = compiled;
    }

    /** The shipped rules, overlaid with the operator's folder if there is one. A broken file is refused with its place. */
    public static RuleBase load(Optional<Path> folder) {
        RuleFiles files = folder.map(RuleFiles.shipped()::overlaidWith).orElseGet(RuleFiles::shipped);
        ClassLoader loader = RuleBase.class.getClassLoader();
        return new RuleBase(
                files,
                PrecompiledRules.load(files, loader)
                        .orElseGet(() -> KieServices.get()
                                .newKieContainer(RuleCompiler.compile(files).getReleaseId(), loader)
                                .getKieBase()));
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
