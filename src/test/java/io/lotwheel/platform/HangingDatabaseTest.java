package io.lotwheel.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.agroal.api.AgroalDataSource;
import io.lotwheel.support.ServiceTestBase;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@QuarkusTest
@DisabledOnOs(OS.WINDOWS)
class HangingDatabaseTest extends ServiceTestBase {
    private static final int UNTIL_CHECKED_MILLIS = 1500;

    @Inject
    AgroalDataSource database;

    /** The server's processes behind so many connections, which are all held at once. */
    private List<Long> serverProcesses(int connections) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement query = connection.createStatement();
                ResultSet row = query.executeQuery("select pg_backend_pid()")) {
            row.next();
            List<Long> processes = new ArrayList<>(connections > 1 ? serverProcesses(connections - 1) : List.of());
            processes.add(row.getLong(1));
            return processes;
        }
    }

    private static void signal(String name, List<Long> processes) throws Exception {
        String ids = processes.stream().map(String::valueOf).collect(Collectors.joining(" "));
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + ids)
                        .start()
                        .waitFor())
                .isZero();
    }

    /** It then asks for more connections than the pool has, so it is offered the frozen ones too. */
    @Test
    void aConnectionWhoseServerNoLongerAnswersIsGivenUp() throws Exception {
        ExecutorService thread = Executors.newSingleThreadExecutor();
        database.flush(AgroalDataSource.FlushMode.IDLE);
        List<Long> frozen = serverProcesses(3);
        signal("STOP", frozen);
        try {
            Thread.sleep(UNTIL_CHECKED_MILLIS);
            assertThat(thread.submit(() -> serverProcesses(15)).get(1, TimeUnit.MINUTES))
                    .doesNotContainAnyElementsOf(frozen);
        } finally {
            signal("CONT", frozen);
            thread.shutdown();
        }
    }
}
