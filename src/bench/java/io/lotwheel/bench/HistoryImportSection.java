package io.lotwheel.bench;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.support.Client;
import java.io.IOException;
import java.io.Writer;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Uploads large sales histories to the packaged service, which has 512 MB of heap. */
final class HistoryImportSection implements Section {
    private static final int CODES = 4_000;
    private static final int DAYS = 1_250;
    private static final LocalDate FIRST = LocalDate.of(2021, 1, 1);

    @Override
    public String name() {
        return "history";
    }

    @Override
    public String title() {
        return "Importing a history";
    }

    @Override
    public void run(Report report, boolean quick) throws IOException {
        int days = quick ? DAYS / 50 : DAYS;
        Path file = Files.createTempFile("lotwheel-bench", ".csv");
        report.table("File", "Rows", "Size", "The line's products", "Read and stored in");
        try (Service service = new Service("512m")) {
            Client scheduler = service.admin().newUser("scheduler", "scheduler");
            for (boolean ledger : new boolean[] {false, true}) {
                int products = ledger ? 150 : CODES;
                long lineId = scheduler.newLine(
                        "Line of " + products,
                        new Line(IntStream.range(0, products)
                                .mapToObj(i -> Product.of(String.valueOf(100_000 + i), 1000, 1e7, 0.1, 100, 0.01))
                                .toList()));
                write(file, days, ledger);
                long start = System.nanoTime();
                upload(scheduler, lineId, file);
                double seconds = Timed.secondsSince(start);
                report.row(
                        ledger ? "SAP ledger, German numbers" : "Canonical, every row kept",
                        Report.number((double) days * CODES, 0),
                        Report.number(Files.size(file) / 0x1p20, 0) + " MB",
                        Report.number(products, 0),
                        Report.duration(seconds));
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, int days, boolean ledger) throws IOException {
        var random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    ledger
                            ? "Material;Plant;Storage Location;Movement Type;Posting Date;Qty in Un. of Entry;Unit of Entry\n"
                            : "date,product,quantity\n");
            String[] german = IntStream.rangeClosed(1, 2000)
                    .mapToObj(units -> String.format(Locale.GERMANY, "%,d,000-", units))
                    .toArray(String[]::new);
            for (int day = 0; day < days; day++) {
                String date =
                        FIRST.plusDays(day).format(DateTimeFormatter.ofPattern(ledger ? "dd.MM.uuuu" : "uuuu-MM-dd"));
                for (int code = 100_000; code < 100_000 + CODES; code++) {
                    int units = random.nextInt(german.length);
                    out.write(
                            ledger
                                    ? "000000000000" + code + ";1000;0001;601;" + date + ";" + german[units] + ";EA\n"
                                    : date + "," + code + "," + (units + 1) + "\n");
                }
            }
        }
    }

    private static void upload(Client user, long lineId, Path file) throws IOException {
        byte[] login = (user.user() + ":" + user.password()).getBytes(StandardCharsets.UTF_8);
        Client.send(HttpRequest.newBuilder(user.site().resolve("/api/v1/lines/" + lineId + "/history/import"))
                        .header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login))
                        .POST(HttpRequest.BodyPublishers.ofFile(file)))
                .json();
    }
}
