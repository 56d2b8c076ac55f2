package io.lotwheel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("io.lotwheel.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("io.lotwheel.engine..", "java..", "org.jspecify..", "")
                .check(SOURCE);
    }

    @Test
    void theReplayUsesNothingButTheModel() {
        classes()
                .that()
                .resideInAPackage("io.lotwheel.engine.replay..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.lotwheel.engine.replay..", "io.lotwheel.engine.model..", "java..", "org.jspecify..", "")
                .check(SOURCE);
    }

    @Test
    void featuresFormNoCycles() {
        slices().matching("io.lotwheel.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void packagesFormNoCycles() {
        var withTheirInternals = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().startsWith("io.lotwheel.")
                        ? SliceIdentifier.of(type.getPackageName().replaceFirst("\\.internal$", ""))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "packages, each with its own internal package";
            }
        };
        slices().assignedFrom(withTheirInternals).should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void pagesAndRoutesGoThroughServices() {
        noClasses()
                .that()
                .resideInAnyPackage("io.lotwheel.ui..", "io.lotwheel.api..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus.hibernate..", "io.quarkus.panache..")
                .orShould()
                .dependOnClassesThat()
                .areAnnotatedWith("jakarta.persistence.Entity")
                .check(SOURCE);
    }
}
