package io.lotwheel.support;

import static io.restassured.RestAssured.given;

import io.lotwheel.access.InitialUsers;
import io.lotwheel.access.Profile;
import io.lotwheel.access.Users;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base of every {@code @QuarkusTest}. All share one application and one database, which holds the demo's users. A
 * test makes its own lines, and its own users if it changes them or gives wrong passwords.
 */
@QuarkusTestResource(TestDatabase.class)
@QuarkusTestResource(TestProvider.class)
public abstract class ServiceTestBase {
    public static final String PASSWORD = "a password for tests";

    protected static final Actor SCHEDULER = Actor.of("scheduler", Role.SCHEDULER);
    protected static final Actor MANAGER = Actor.of("manager", Role.MANAGER);
    protected static final Actor MANAGER2 = Actor.of("manager2", Role.MANAGER);
    protected static final Actor LEAD = Actor.of("lead", Role.SCHEDULER, Role.MANAGER);
    protected static final Actor AUDITOR = Actor.of("auditor", Role.AUDITOR);
    protected static final Actor ADMIN = Actor.of("admin", Role.ADMIN);

    private static final AtomicInteger COUNT = new AtomicInteger();

    @Inject
    InitialUsers initialUsers;

    @Inject
    Users knownUsers;

    @BeforeEach
    protected void createDemoUsersOnce() {
        if (knownUsers.find(SCHEDULER.name()).isEmpty()) {
            initialUsers.create(InitialUsers.DEMO, PASSWORD);
        }
    }

    /** A name that no other test uses. */
    public static String unique(String prefix) {
        return prefix + "-" + COUNT.incrementAndGet();
    }

    protected Actor newUser(Role... roles) {
        return newUser(null, roles);
    }

    /** A user who is limited to some lines, with the address name@example.com. */
    protected Actor newUser(Set<Long> lineIds, Role... roles) {
        String name = unique("user");
        initialUsers.create(
                Map.of(name, new Profile(name, name + "@example.com", Set.of(roles), lineIds, false)), PASSWORD);
        return new Actor(name, Set.of(roles), lineIds);
    }

    /** A JSON request under /api/v1, as in {@code as(SCHEDULER).body(Map.of("name", "A")).post("/lines")}. */
    protected static RequestSpecification as(Actor user) {
        return anonymous().auth().preemptive().basic(user.name(), PASSWORD);
    }

    protected static RequestSpecification anonymous() {
        return given().basePath("/api/v1").contentType(ContentType.JSON);
    }
}
