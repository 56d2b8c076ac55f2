package io.lotwheel.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.lotwheel.support.Client;
import io.lotwheel.support.ServiceTestBase;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JobsTest extends ServiceTestBase {
    @Inject
    DataSource database;

    @Test
    void aRunnerLeavesTheJobsOfOtherRunnersUnclaimed() {
        AtomicBoolean ran = new AtomicBoolean();
        OneTimeTask<Void> own = Tasks.oneTime("own").execute((job, context) -> ran.set(true));
        OneTimeTask<Void> foreign = Tasks.oneTime("foreign").execute((job, context) -> {});
        Scheduler client = Jobs.builder(database, List.of(own, foreign)).build();
        client.scheduleIfNotExists(foreign.instance("1"), Instant.EPOCH);
        client.scheduleIfNotExists(own.instance("1"), Instant.EPOCH.plusSeconds(1));
        Scheduler runner = Jobs.builder(database, List.of(own)).build();

        runner.start();
        try {
            await().atMost(Client.PATIENCE).untilTrue(ran);
        } finally {
            runner.stop();
        }

        assertThat(client.getScheduledExecution(foreign.instance("1"))
                        .orElseThrow()
                        .isPicked())
                .isFalse();
        client.cancel(foreign.instance("1"));
    }
}
