package io.lotwheel.access;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.lotwheel.kernel.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ActorChecksTest {
    /** Every role may read the rules, and a subscription's secret is its login. */
    private static final Set<String> NEED_NO_ACTOR = Set.of("RuleSets.inForce", "Subscriptions.read");

    /** A service's method without an actor checks no permission, and is only for other services. */
    @Test
    void pagesAndRoutesCallOnlyWhatChecksTheActor() {
        noClasses()
                .that()
                .resideInAnyPackage("io.lotwheel.ui..", "io.lotwheel.api..")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "is a service's method that takes no actor", ActorChecksTest::isUnchecked))
                .check(new ClassFileImporter().importPath("target/classes"));
    }

    /** Those of the package access are left out, since they are what finds the actor. */
    private static boolean isUnchecked(JavaAccess<?> access) {
        JavaClass service = access.getTargetOwner();
        return service.isAnnotatedWith(ApplicationScoped.class)
                && !service.getPackageName().matches("io\\.lotwheel\\.(ui|api|access|signals|kernel)\\b.*")
                && !NEED_NO_ACTOR.contains(service.getSimpleName() + "." + access.getName())
                && access.getTarget().resolveMember().orElse(null) instanceof JavaMethod method
                && !method.getModifiers().contains(JavaModifier.STATIC)
                && method.getRawParameterTypes().stream().noneMatch(type -> type.isEquivalentTo(Actor.class));
    }
}
