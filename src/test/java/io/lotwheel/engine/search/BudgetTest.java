package io.lotwheel.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class BudgetTest {
    @Test
    void whatAShareSpendsIsSpentByItsParent() {
        Budget whole = Budget.ofSteps(100);
        Budget half = whole.share(0.5);

        assertThat(half.spend(49)).isTrue();
        assertThat(half.spend(1)).isFalse();
        assertThat(whole.fractionUsed()).isEqualTo(0.5);
        assertThat(whole.exhausted()).isFalse();
    }

    @Test
    void cancellingStopsEveryShare() {
        var cancelled = new AtomicBoolean();
        Budget share = Budget.ofTime(Duration.ofDays(1))
                .withCancelSignal(cancelled::get)
                .share(0.5);

        assertThat(share.exhausted()).isFalse();
        cancelled.set(true);
        assertThat(share.exhausted()).isTrue();
    }
}
