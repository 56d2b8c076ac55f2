package io.lotwheel.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Damages sample files at random. Each must be read, or refused with a cause and with answers that can be given. For a
 * longer hunt, run {@link #main} with the seconds to spend and a small heap.
 */
class FuzzTest {

    private static final List<String> PIECES = List.of(
            "",
            ",",
            ";",
            "\"",
            "\n",
            "\t",
            ".",
            "-",
            "e9",
            "9",
            "0",
            "999999999",
            "-1",
            ":",
            "%",
            "€",
            " ",
            "=",
            "'",
            "Total",
            "(",
            ")",
            "/",
            "#",
            "é",
            "<",
            ">",
            "*",
            " t",
            " kg",
            " per ",
            "1000",
            " in thousands",
            "Unit",
            "Line",
            "Date",
            "Break",
            "Sun",
            "24:00",
            "00:00",
            "31.12.9999",
            "0001-01-01",
            "\uD83C",
            "٣",
            "İ",
            "\n\n\n");
    private static final List<String> SAMPLES = new String(Sauces.bytes("awkward/answers.txt"), UTF_8)
            .lines()
            .skip(1)
            .map(line -> line.substring(0, line.indexOf('|')))
            .toList();

    @Property(seed = "18", tries = 600)
    void aDamagedFileIsReadOrRefusedWithACause(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String name = SAMPLES.get(random.nextInt(SAMPLES.size()));
        byte[] bytes = mutant(new String(Sauces.bytes("awkward/" + name), UTF_8), random);
        SheetFile file = SheetFile.of(name, bytes);
        ReadOptions options = ReadOptions.NONE;
        try {
            for (int round = 0; round < 3; round++) {
                Reading<?> reading = read(file, options);
                assertThat(reading.value() == null)
                        .isEqualTo(!reading.errors().isEmpty()
                                || !reading.questions().isEmpty());
                List<Question> open = Stream.concat(reading.questions().stream(), reading.remedies().stream())
                        .toList();
                if (open.isEmpty()) {
                    return;
                }
                for (Question question : open) {
                    options = options.with(question.choices()
                            .get(random.nextInt(question.choices().size())));
                }
            }
        } catch (Refusal refusal) {
            assertThat(refusal.kind()).as(refusal.getMessage()).isEqualTo(Refusal.Kind.TOO_LARGE);
        }
    }

    private static Reading<?> read(SheetFile file, ReadOptions options) {
        return switch (file.name().substring(0, file.name().indexOf('-'))) {
            case "products" -> ProductSheet.read(file, options, WorkingTime.DEFAULT);
            case "stock" -> StockSheet.read(file, options, WorkingTime.DEFAULT, Sauces.LINE);
            case "changeovers" -> ChangeoverSheet.read(file, options, WorkingTime.DEFAULT, Sauces.LINE);
            default -> CalendarSheet.read(file, options, WorkingTime.DEFAULT, Sauces.CALENDAR);
        };
    }

    /** Damage to the cells, to the markup around them, or to the bytes. */
    private static byte[] mutant(String sample, SplittableRandom random) {
        String text = mutated(sample, random);
        if (random.nextInt(3) > 0) {
            return text.getBytes(UTF_8);
        }
        FileFormat format = List.of(FileFormat.values()).get(random.nextInt(FileFormat.values().length));
        byte[] bytes = format.write(sample.lines()
                .limit(12)
                .map(line -> Stream.of(line.split("[,;]", 20))
                        .map(cell -> cell.matches("\\d+(\\.\\d+)?") ? (Object) Double.valueOf(cell) : cell)
                        .toList())
                .toList());
        if (bytes[0] == 'P' && bytes[1] == 'K' && random.nextInt(4) > 0) {
            Map<String, String> parts = Workbooks.parts(bytes);
            parts.replaceAll((part, xml) ->
                    random.nextInt(3) == 0 || part.matches(".*(content|sheet1).xml") ? inValues(xml, random) : xml);
            return Workbooks.zipped(parts);
        }
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** Leaves the XML well formed more often than not, so that the damage gets past the XML parser. */
    private static String inValues(String xml, SplittableRandom random) {
        return Pattern.compile("(?<=[>\"'A-Z])\\d+(?=[<\"'.])")
                .matcher(xml)
                .replaceAll(number -> random.nextInt(15) > 0
                        ? "$0"
                        : List.of("0", "-1", "2147483647", "1048576", "1e308", "NaN", "")
                                .get(random.nextInt(7)));
    }

    private static String mutated(String sample, SplittableRandom random) {
        var text = new StringBuilder(sample);
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            int at = random.nextInt(text.length());
            int from = random.nextInt(text.length());
            String piece = random.nextInt(4) == 0
                    ? text.substring(from, Math.min(text.length(), from + random.nextInt(40)))
                    : PIECES.get(random.nextInt(PIECES.size()));
            text.replace(at, at + random.nextInt(4), piece.repeat(random.nextInt(50) == 0 ? 3000 : 1));
        }
        return text.toString();
    }

    public static void main(String[] args) {
        long end = System.nanoTime() + Long.parseLong(args[0]) * 1_000_000_000;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 0;
        var threads = java.lang.management.ManagementFactory.getThreadMXBean();
        long slowest = 0;
        long seed = first;
        for (; System.nanoTime() < end; seed++) {
            long start = threads.getCurrentThreadCpuTime();
            try {
                new FuzzTest().aDamagedFileIsReadOrRefusedWithACause(seed);
            } catch (RuntimeException | Error e) {
                System.out.println("Seed " + seed + ": " + e + " at "
                        + Arrays.stream(e.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("io.lotwheel"))
                                .limit(2)
                                .toList());
            }
            slowest = Math.max(slowest, threads.getCurrentThreadCpuTime() - start);
        }
        System.out.println((seed - first) + " files; the slowest took " + slowest / 1_000_000 + " ms of CPU.");
    }
}
