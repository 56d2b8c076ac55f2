package io.lotwheel.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

class PrecompiledRulesTest {
    @Test
    void theBuildsRulesAreAllThereAndServeOnlyTheirOwnText(@TempDir Path folder) throws IOException {
        RuleFiles shipped = RuleFiles.shipped();
        PrecompiledRules.main(folder.toString());
        Map<String, String> edited = new HashMap<>(shipped.texts());
        edited.merge("approval.drl", "// One more line.", String::concat);

        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader()) {
            @Override
            public URL getResource(String name) {
                return findResource(name);
            }
        }) {
            KieBase compiled = PrecompiledRules.load(shipped, loader).orElseThrow();
            RuleBook book = new RuleBase(shipped, compiled).with(Thresholds.STANDARD);

            assertThat(compiled.getKiePackages().stream()
                            .flatMap(rules -> rules.getRules().stream())
                            .map(Rule::getName))
                    .containsExactlyInAnyOrderElementsOf(shipped.texts().keySet().stream()
                            .flatMap(file -> shipped.ruleNames(file).stream())
                            .toList());
            assertThat(book.managersNeeded(new ApprovalFacts(false, false, 0.1)).outcome())
                    .isEqualTo(2);
            assertThat(book.managersNeeded(new ApprovalFacts(false, false, 0.01))
                            .outcome())
                    .isEqualTo(1);
            assertThat(PrecompiledRules.load(new RuleFiles(edited), loader)).isEmpty();
        }
    }
}
