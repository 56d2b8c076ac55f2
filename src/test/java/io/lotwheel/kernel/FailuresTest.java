package io.lotwheel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void aConnectionThatThePoolGaveUpOnIsNoFault() {
        assertThat(Failures.explain(new CompletionException(new InterruptedException()))
                        .map(Refusal::kind))
                .contains(Refusal.Kind.UNAVAILABLE);
        assertThat(Failures.explain(new CompletionException(new IllegalStateException())))
                .isEmpty();
    }
}
