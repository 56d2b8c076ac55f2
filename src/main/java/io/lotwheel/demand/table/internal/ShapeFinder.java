package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.table.internal.TableShape.Form;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a table's header, and what its columns stand for, from its first rows. */
final class ShapeFinder {
    private static final Row NO_HEADER = new Row(0, List.of(), false);
    private static final Set<String> QUALIFIERS =
            Set.of("per", "pro", "par", "por", "a", "net", "actual", "avg", "average");
    private static final Set<String> CURRENCIES = Set.of("eur", "usd", "gbp", "chf", "cad", "aud", "value", "amount");
    private static final int SCORE_PER_ROLE = 10_000;
    private static final int SCORE_PER_HEADER = 2_000;

    /** Every product and date is known by its header. No other row, delimiter or sheet can do better. */
    static final int CERTAIN = 3 * (SCORE_PER_ROLE + SCORE_PER_HEADER);

    private final DatedRequest request;
    private final ProductCodes codes;

    ShapeFinder(DatedRequest request, ProductCodes codes) {
        this.request = request;
        this.codes = codes;
    }

    /** The first row that explains most. */
    Optional<TableShape> find(List<Row> head) {
        Optional<Integer> stated = request.options().get(ReadOption.HEADER_ROW).map(Integer::valueOf);
        if (!head.isEmpty() && stated.map(number -> number == 0).orElseGet(() -> isData(head.get(0)))) {
            return Optional.of(new Candidate(List.of(), NO_HEADER, head).shape());
        }
        TableShape best = null;
        for (int i = 0; i < head.size() && (best == null || best.score() < CERTAIN); i++) {
            Row row = head.get(i);
            if (stated.isEmpty() && isData(row)) {
                break;
            }
            if (stated.isEmpty() || stated.get() == row.number()) {
                TableShape shape = new Candidate(head.subList(0, i), row, head.subList(i + 1, head.size())).shape();
                best = best == null || shape.score() > best.score() ? shape : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean isData(Row row) {
        return row.filled().anyMatch(cell -> isDate(cell) && !Numbers.isNumber(cell))
                && row.filled().anyMatch(this::isProduct)
                && row.filled().anyMatch(Numbers::isNumber);
    }

    private boolean isProduct(Cell cell) {
        return codes.find(cell.text()) != ProductCodes.NONE;
    }

    private static boolean isDate(Cell cell) {
        return DateLabel.parse(DateLabel.withoutTime(cell.text()), null).isPresent();
    }

    /** One row, tried as the header. */
    private final class Candidate {
        private final List<Row> above;
        private final Row header;
        private final List<Row> body;
        private final int width;
        private final List<String> titles;
        private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
        private final Set<Integer> taken = new HashSet<>();
        private int knownHeaders;

        Candidate(List<Row> above, Row header, List<Row> body) {
            this.above = above;
            this.header = header;
            this.body = body;
            width = TableShape.width(header, body);
            titles = IntStream.range(0, width)
                    .mapToObj(column -> Role.plain(header.cell(column).text()))
                    .toList();
        }

        TableShape shape() {
            followOptions();
            byHeader(Role.DATE);
            List<Integer> products = free(cell -> isProduct(cell));
            if (!products.isEmpty() && !roles.containsKey(Role.PRODUCT) && !hasColumnOfCodes()) {
                taken.addAll(products);
                byContent(Role.DATE, ShapeFinder::isDate);
                if (roles.containsKey(Role.DATE)) {
                    List.of(Role.YEAR, Role.TYPE, Role.PLANT, Role.LOCATION).forEach(this::byHeader);
                    return shape(Form.PRODUCTS_ACROSS, products);
                }
                products.forEach(taken::remove);
            }
            List<Integer> periods = roles.containsKey(Role.QUANTITY) ? List.of() : periods();
            taken.addAll(periods);
            findProduct();
            List.of(Role.TYPE, Role.STATUS, Role.UNIT, Role.PLANT, Role.LOCATION, Role.YEAR)
                    .forEach(this::byHeader);
            if (!periods.isEmpty()) {
                roles.remove(Role.DATE);
                return shape(Form.PERIODS_ACROSS, periods);
            }
            findQuantity();
            byContent(Role.DATE, cell -> isDate(cell) && !Numbers.isNumber(cell));
            boolean undated = request.subject() == Subject.FORECAST && !roles.containsKey(Role.DATE);
            return shape(undated ? Form.UNDATED : Form.LONG, List.of());
        }

        private TableShape shape(Form form, List<Integer> across) {
            var shape = new TableShape(form, above, header, body, roles, across, 0);
            int found = 3 - shape.missing().size() - (form == Form.UNDATED ? 1 : 0);
            int score = found * SCORE_PER_ROLE
                    + Math.min(3, knownHeaders + 2 * Math.min(1, across.size())) * SCORE_PER_HEADER
                    + (int) header.filled().count();
            return new TableShape(form, above, header, body, roles, across, score);
        }

        private void followOptions() {
            for (String option : request.options().all(ReadOption.COLUMN)) {
                int equals = option.lastIndexOf('=');
                int column = TableShape.named(option.substring(0, equals), header, width);
                String field = option.substring(equals + 1);
                Role role = switch (field) {
                    case "product" -> Role.PRODUCT;
                    case "date" -> Role.DATE;
                    case "quantity" -> Role.QUANTITY;
                    case "ignore" -> null;
                    default ->
                        throw Refusal.badInput(
                                "A column of the " + request.subject().label()
                                        + " can be date, product, quantity or ignore, but not " + field + ".");
                };
                if (column >= 0) {
                    roles.values().remove(column);
                    take(role, column);
                    knownHeaders += role == null ? 0 : 1;
                }
            }
        }

        private void take(@Nullable Role role, int column) {
            taken.add(column);
            if (role != null) {
                roles.put(role, column);
            }
        }

        private List<Integer> free(Predicate<Cell> headerCell) {
            List<Integer> columns = new ArrayList<>();
            for (int column = 0; column < width; column++) {
                if (!taken.contains(column) && headerCell.test(header.cell(column))) {
                    columns.add(column);
                }
            }
            return columns;
        }

        private boolean hasColumnOfCodes() {
            return titles.stream()
                    .anyMatch(title -> Role.PRODUCT.rank(title, request.subject()) >= 0 && !title.equals("no"));
        }

        /** Bare numbers are weeks or months where the user or a band above says so. */
        private List<Integer> periods() {
            Period hint = Timeline.hintAcross(request, above);
            List<Integer> columns = free(cell ->
                    DateLabel.parse(DateLabel.withoutTime(cell.text()), hint).isPresent());
            boolean figuresBelow = columns.stream()
                            .mapToLong(column ->
                                    count(column, Numbers::isNumber) - count(column, cell -> !Numbers.isNumber(cell)))
                            .sum()
                    >= (columns.size() > 1 ? 0 : 1);
            return figuresBelow && !(columns.size() == 1 && roles.containsKey(Role.DATE)) ? columns : List.of();
        }

        private long count(int column, Predicate<Cell> test) {
            long count = 0;
            for (Row row : body) {
                count += !row.cell(column).blank() && test.test(row.cell(column)) ? 1 : 0;
            }
            return count;
        }

        private int likeliest(Role role) {
            int best = -1;
            int bestRank = Integer.MAX_VALUE;
            for (int column = 0; column < width; column++) {
                int rank = taken.contains(column) ? -1 : rank(role, column);
                if (rank >= 0 && rank < bestRank) {
                    best = column;
                    bestRank = rank;
                }
            }
            return best;
        }

        private int rank(Role role, int column) {
            int rank = role.rank(titles.get(column), request.subject());
            if (role != Role.QUANTITY) {
                return rank;
            }
            String text = header.cell(column).text();
            if (Role.words(text).stream().anyMatch(CURRENCIES::contains)
                    || text.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
                return -1;
            }
            List<String> words = new ArrayList<>(List.of(titles.get(column).split(" ", -1)));
            words.removeIf(word -> QUALIFIERS.contains(word) || UndatedForecast.namesPeriod(word));
            return rank >= 0 ? rank : role.rank(String.join(" ", words), request.subject());
        }

        private void byHeader(Role role) {
            int column = roles.containsKey(role) ? -1 : likeliest(role);
            if (column >= 0) {
                take(role, column);
                knownHeaders +=
                        role == Role.DATE || role == Role.PRODUCT || role == Role.QUANTITY || role == Role.OUT ? 1 : 0;
            }
        }

        /** The one free column most of whose cells pass, if there is just one. */
        private void byContent(Role role, Predicate<Cell> test) {
            if (!roles.containsKey(role)) {
                List<Integer> columns = free(cell -> true);
                columns.removeIf(column -> 2 * count(column, test) <= count(column, cell -> true));
                if (columns.size() == 1) {
                    take(role, columns.get(0));
                }
            }
        }

        /** The line's own codes outrank a header: "Item" may count an order's lines. */
        private void findProduct() {
            if (roles.containsKey(Role.PRODUCT)) {
                return;
            }
            int named = likeliest(Role.PRODUCT);
            int best = named;
            long most = named < 0 ? 0 : count(named, ShapeFinder.this::isProduct);
            if (most == 0) {
                for (int column : free(cell -> true)) {
                    boolean mayBe = rank(Role.PRODUCT, column) >= 0 || (named < 0 && rank(Role.QUANTITY, column) < 0);
                    long hits = mayBe ? count(column, ShapeFinder.this::isProduct) : 0;
                    best = hits > most ? column : best;
                    most = Math.max(most, hits);
                }
            }
            if (best >= 0) {
                take(Role.PRODUCT, best);
                knownHeaders += rank(Role.PRODUCT, best) >= 0 ? 1 : 0;
            }
        }

        private void findQuantity() {
            if (roles.containsKey(Role.QUANTITY)) {
                return;
            }
            if (request.subject() == Subject.ORDERS && likeliest(Role.OPEN) >= 0) {
                take(Role.QUANTITY, likeliest(Role.OPEN));
                knownHeaders++;
            } else if (likeliest(Role.OUT) >= 0 && likeliest(Role.IN) >= 0) {
                byHeader(Role.OUT);
                byHeader(Role.IN);
            } else {
                byHeader(Role.QUANTITY);
                if (request.subject() == Subject.ORDERS) {
                    byHeader(Role.DELIVERED);
                }
                if (header.number() == 0) {
                    byContent(Role.QUANTITY, Numbers::isNumber);
                }
            }
        }
    }
}
