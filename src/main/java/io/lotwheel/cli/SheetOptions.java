package io.lotwheel.cli;

import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.catalog.internal.EditWarnings;
import io.lotwheel.engine.model.Combine;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.ChangeoverRuleSheet;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.StockSheet;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that settle how a command's files are read. Warnings and notes go to standard error. */
public final class SheetOptions {
    private static final Set<ReadOption> FOR_EVERY_FILE = EnumSet.of(
            ReadOption.ENCODING,
            ReadOption.DELIMITER,
            ReadOption.DECIMAL,
            ReadOption.CLOCK,
            ReadOption.DATES,
            ReadOption.FACTOR,
            ReadOption.CURRENCY,
            ReadOption.SHIFT_HOURS,
            ReadOption.ASSUME);

    private static final List<String> DATED_FILES = List.of("history", "forecast", "orders");

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--hours-per-day", paramLabel = "H", description = "Working hours a day (default: 8).")
    double hoursPerDay = WorkingTime.DEFAULT.hoursPerDay();

    @Option(names = "--days-per-week", paramLabel = "D", description = "Working days a week (default: 5).")
    double daysPerWeek = WorkingTime.DEFAULT.daysPerWeek();

    @Option(names = "--days-per-year", paramLabel = "D", description = "Working days a year (default: 240).")
    double daysPerYear = WorkingTime.DEFAULT.daysPerYear();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description =
                    "The workbook's sheet. To aim this or a later option at another file than the products, start its value with stock:, changeovers:, history:, forecast: or orders:.")
    List<String> sheet = new ArrayList<>();

    @Option(names = "--encoding", paramLabel = "NAME", description = "A text file's encoding, such as windows-1250.")
    List<String> encoding = new ArrayList<>();

    @Option(names = "--delimiter", paramLabel = "NAME", description = "comma, semicolon, tab or pipe.")
    List<String> delimiter = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    List<String> decimal = new ArrayList<>();

    @Option(names = "--clock", paramLabel = "FORM", description = "Whether 1:30 is h:mm or m:ss.")
    List<String> clock = new ArrayList<>();

    @Option(names = "--header-row", paramLabel = "N", description = "The row with the headers, or 0 for none.")
    List<String> headerRow = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "HEADER=FIELD[:UNIT]",
            description = "What a column gives, as in Sales=demand:per-week or Notes=ignore.")
    List<String> column = new ArrayList<>();

    @Option(
            names = "--zero",
            paramLabel = "FIELD",
            description = "setup-time, setup-cost or demand: zero where the file has no such column.")
    List<String> zero = new ArrayList<>();

    @Option(names = "--skip-rows", paramLabel = "ROWS", description = "Rows to leave out, as in 5,12-14.")
    List<String> skipRows = new ArrayList<>();

    @Option(
            names = "--keep-rows",
            paramLabel = "ROWS",
            description = "Rows that are data, though they look like totals.")
    List<String> keepRows = new ArrayList<>();

    @Option(names = "--holding-rate", paramLabel = "RATE", description = "The yearly rate on unit costs, as in 20%%.")
    List<String> holdingRate = new ArrayList<>();

    @Option(
            names = "--matrix",
            paramLabel = "FIELD[:UNIT]",
            description = "What a changeover matrix holds: setup-time:minutes, setup-cost and so on.")
    List<String> matrix = new ArrayList<>();

    @Option(
            names = "--matrix-rows",
            paramLabel = "SIDE",
            description = "Whether a matrix's rows are the from or the to side.")
    List<String> matrixRows = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "HEADER=UNIT",
            description = "What a column's figures are in, as in 'Demand=1000 kg'.")
    List<String> unit = new ArrayList<>();

    @Option(
            names = "--factor",
            paramLabel = "UNIT=N UNIT",
            description = "How a measure or a currency converts, as in 'pallets=60 cases'.")
    List<String> factor = new ArrayList<>();

    @Option(names = "--currency", paramLabel = "CODE", description = "The currency in which all costs are to be.")
    List<String> currency = new ArrayList<>();

    @Option(names = "--shift-hours", paramLabel = "H", description = "The length of a shift, for figures per shift.")
    List<String> shiftHours = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "HEADER=VALUE",
            description = "Read only the rows with this value, as in Line=L1. * stands for all.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--assume",
            paramLabel = "ANSWER",
            description = "The answer to a question about a file, such as add-up or zero-is-no-limit.")
    List<String> assume = new ArrayList<>();

    @Option(names = "--dates", paramLabel = "ORDER", description = "day-first or month-first: what 01/02/2030 means.")
    List<String> dates = new ArrayList<>();

    /** That of the first file which names one. The others must agree with it. */
    private @Nullable String namedCurrency;

    @Option(
            names = "--changeover-rules",
            paramLabel = "FILE",
            description = "Setups by attribute: a list of rules, or one attribute's matrix. May be repeated.")
    List<Path> changeoverRules = new ArrayList<>();

    @Option(
            names = "--attribute",
            paramLabel = "NAME",
            description = "The attribute whose values a changeover matrix has.")
    List<String> attribute = new ArrayList<>();

    @Option(
            names = "--combine",
            paramLabel = "WAY",
            description = "longest (the default) or sum: how a product's own setup and the rules make a changeover.")
    String combine = Combine.LONGEST.id();

    @Option(
            names = "--hourly-cost",
            paramLabel = "X",
            description = "What an hour of the line costs. It is added for each hour of setup.")
    double hourlyCost;

    @Option(names = "--clean-after", paramLabel = "HOURS", description = "The most running time between two cleanings.")
    @Nullable
    Double cleanAfter;

    @Option(names = "--cleaning-hours", paramLabel = "HOURS", description = "How long a cleaning takes.")
    @Nullable
    Double cleaningHours;

    @Option(names = "--cleaning-cost", paramLabel = "X", description = "What a cleaning costs, beside the hourly cost.")
    @Nullable
    Double cleaningCost;

    public WorkingTime workingTime() {
        return new WorkingTime(hoursPerDay, daysPerWeek, daysPerYear);
    }

    /** As {@link #line}, but a table without a demand column gives products without demand. */
    Line lineWithOptionalDemand(Path products, @Nullable Path changeovers) {
        zero.add(SheetKind.PRODUCTS.id() + ":" + Field.DEMAND.id());
        return line(products, changeovers);
    }

    public Line line(Path products, @Nullable Path changeovers) {
        WorkingTime time = workingTime();
        MasterData settings = MasterData.empty(time)
                .withSettings(new SettingsRow(hourlyCost, combine, cleanAfter, cleaningHours, cleaningCost));
        Line line = settings.line()
                .withProducts(read(
                        SheetKind.PRODUCTS,
                        options -> ProductSheet.read(
                                SheetFile.read(products),
                                hourlyCost > 0 ? options.withHourlyCost(hourlyCost) : options,
                                time)));
        for (Path rules : changeoverRules) {
            Line before = line;
            line = read(
                    SheetKind.CHANGEOVERS,
                    options -> ChangeoverRuleSheet.read(SheetFile.read(rules), options, time, before));
        }
        if (changeovers != null) {
            Line before = line;
            line = read(
                    SheetKind.CHANGEOVERS,
                    options ->
                            ChangeoverRuleSheet.readRulesOrPairs(SheetFile.read(changeovers), options, time, before));
        }
        PrintWriter err = command.commandLine().getErr();
        EditWarnings.unmatchedRules(line).forEach(warning -> err.println("Warning: " + TextTable.printable(warning)));
        err.flush();
        return line;
    }

    public StockSheet.Figures stock(Path count, Line line) {
        return read(SheetKind.STOCK, options -> StockSheet.read(SheetFile.read(count), options, workingTime(), line));
    }

    private <T> T read(SheetKind kind, Function<ReadOptions, Reading<T>> reader) {
        return read(kind.id(), reader);
    }

    /** @param kind the word by which an option's value is aimed at this file */
    <T> T read(String kind, Function<ReadOptions, Reading<T>> reader) {
        Reading<T> reading = reader.apply(options(kind));
        T value = reading.value();
        if (value == null) {
            throw Refusal.badInput(reading.describeRefusal(choice -> spelled(choice, kind)));
        }
        namedCurrency = namedCurrency == null ? reading.layout().currency() : namedCurrency;
        PrintWriter err = command.commandLine().getErr();
        reading.notes().forEach(note -> err.println(reading.filename() + ": " + note));
        reading.warnings()
                .forEach(warning -> err.println("Warning: " + reading.filename() + ": " + warning.describe()));
        err.flush();
        return value;
    }

    private ReadOptions options(String kind) {
        ReadOptions options =
                namedCurrency == null ? ReadOptions.NONE : ReadOptions.NONE.with(ReadOption.CURRENCY, namedCurrency);
        for (ReadOption option : ReadOption.values()) {
            OptionSpec flag = command.findOption(option.flag());
            List<String> values = flag == null || !flag.isMultiValue() ? List.of() : flag.getValue();
            for (String value : values) {
                Optional<String> aim = Stream.concat(
                                Arrays.stream(SheetKind.values()).map(SheetKind::id), DATED_FILES.stream())
                        .filter(any -> value.startsWith(any + ":"))
                        .findFirst();
                if (aim.isEmpty()
                        ? FOR_EVERY_FILE.contains(option) || usualFile(option).equals(kind)
                        : aim.get().equals(kind)) {
                    options = options.with(option, aim.isEmpty() ? value : value.substring(kind.length() + 1));
                }
            }
        }
        return options;
    }

    private static String usualFile(ReadOption option) {
        return switch (option) {
            case MATRIX, MATRIX_ROWS, ATTRIBUTE -> SheetKind.CHANGEOVERS.id();
            case SIGN, PERIOD, YEAR -> DATED_FILES.get(0);
            default -> SheetKind.PRODUCTS.id();
        };
    }

    /** As it can be pasted into a shell. */
    private static String spelled(Question.Choice choice, String kind) {
        String value = (usualFile(choice.option()).equals(kind) ? "" : kind + ":") + choice.value();
        return choice.option().flag() + " "
                + (value.matches("[\\w:=,.%-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
    }
}
