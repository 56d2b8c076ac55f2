package io.lotwheel.demand.table.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.ReadOptions;
import java.time.LocalDate;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one reading works with.
 *
 * @param line rows of other products are left out
 * @param today what lies after it has not happened, and a forecast without dates starts on it; null where there is no
 *     clock to go by, and the files' own dates count
 * @param progress is told the share of the file that has been read, and may throw to stop the reading
 */
public record DatedRequest(
        Subject subject,
        DatedFile file,
        ReadOptions options,
        Line line,
        WorkingTime time,
        @Nullable LocalDate today,
        DoubleConsumer progress) {}
