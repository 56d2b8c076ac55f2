package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Money;
import io.lotwheel.sheets.source.Row;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps all money in one currency: that of the line's other files, or else the first that this one names. */
final class Currencies {

    private final Request request;
    private final Factors factors;
    private final boolean fromOtherFile;
    private @Nullable Money common;

    Currencies(Stream<Money> inHeaders, Factors factors, Request request) {
        this.request = request;
        this.factors = factors;
        Optional<Money> stated = request.options().get(ReadOption.CURRENCY).map(Money::named);
        fromOtherFile = stated.isPresent();
        common = stated.or(inHeaders::findFirst).orElse(null);
    }

    Optional<Money> common() {
        return Optional.ofNullable(common);
    }

    /**
     * What a figure in this currency is multiplied by, or NaN after reporting that it is not known.
     *
     * @param row null unless the cell or its row names the currency
     */
    double factor(Money money, @Nullable Row row, Column column) {
        Money other = common == null ? money : common;
        Optional<Money> agreed = other.agreedWith(money);
        if (agreed.isPresent()) {
            common = agreed.get();
            return 1;
        }
        Optional<Double> stated = factors.stated(
                money.name(), other.name(), text -> Money.named(text).name());
        if (stated.isPresent() || row == null || fromOtherFile) {
            return stated.orElseGet(() -> factors.ask(
                    column, money.name(), other.name(), fromOtherFile ? "the line's costs are" : "other costs are"));
        }
        request.findings()
                .error(
                        row,
                        column,
                        Phrases.quoted(row.cell(column.index()).text()) + " is in " + money.name()
                                + ", but other figures are in " + other.name()
                                + ". Convert them to one currency, or give a factor in the form " + money.name()
                                + "=1.25 " + other.name() + ".");
        return Double.NaN;
    }
}
