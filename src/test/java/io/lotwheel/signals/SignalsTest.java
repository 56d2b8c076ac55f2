package io.lotwheel.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.lotwheel.support.ServiceTestBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignalsTest extends ServiceTestBase {
    @Inject
    Signals signals;

    @Test
    void onlyCommittedSignalsOfTheTopicArrive() {
        String topic = unique("topic");
        List<String> received = new CopyOnWriteArrayList<>();
        try (Signals.Subscription subscription = signals.subscribe(topic, received::add)) {
            QuarkusTransaction.begin();
            signals.publish(topic, "rolled back");
            QuarkusTransaction.rollback();
            signals.publish(topic + "0", "another topic");
            QuarkusTransaction.requiringNew().run(() -> signals.publish(topic, "committed"));
            await().untilAsserted(() -> assertThat(received).containsExactly("committed"));
        }
    }
}
