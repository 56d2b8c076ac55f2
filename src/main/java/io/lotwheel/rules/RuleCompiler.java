package io.lotwheel.rules;

import io.lotwheel.kernel.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** Compiles DRL into Drools' executable model, which takes seconds. */
final class RuleCompiler {
    private RuleCompiler() {}

    /** A broken file is refused with its place. */
    static InternalKieModule compile(RuleFiles files) {
        KieServices kie = KieServices.get();
        KieFileSystem sources = kie.newKieFileSystem()
                .generateAndWritePomXML(kie.newReleaseId(
                        "io.lotwheel", "rules", UUID.randomUUID().toString()));
        files.texts()
                .forEach((name, text) -> sources.write(
                        "src/main/resources/io/lotwheel/rules/" + name,
                        kie.getResources().newByteArrayResource(text.getBytes(StandardCharsets.UTF_8), "UTF-8")));
        KieBuilder builder =
                kie.newKieBuilder(sources, RuleCompiler.class.getClassLoader()).buildAll(ExecutableModelProject.class);
        List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            throw Refusal.badInput(RuleErrors.describe(errors, files));
        }
        return (InternalKieModule) builder.getKieModule();
    }
}
